# The examples of the same names, without their comments.
name: call-centre
arrival: exponential(rate=48)
service: exponential(mean=1)
patience: exponential(mean=2)
servers: [46, 50, 54]
measures: [p_abandon, mean_wait, service_level(t=0.1)]
methods: [exact, simulation, plain-queue, garnett, fluid-limit]
simulation: {precision: 3%}
---
name: timeouts
arrival: M
service: [exponential(mean=0.1), lognormal(scv=3, mean=0.1)]
patience: deterministic(mean=0.25)
servers: 8
waiting_room: 32
rho: [0.9, 1.2]
measures: [p_abandon, mean_wait_served, sojourn_quantile(q=0.99)]
methods: [exact, simulation, plain-queue]
simulation: {precision: 3%}
---
name: repair-shop
population: 10
arrival: exponential(mean=300)
service: [exponential(mean=30), deterministic(mean=30)]
servers: [1, 2]
measures: [mean_in_system, mean_wait, utilization]
methods: [exact, simulation, plain-queue]
simulation: {precision: 3%}
