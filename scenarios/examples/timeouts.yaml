# A service with eight workers and room for 32 more requests, in seconds. A request that has not started after a quarter
# of a second is dropped.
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
