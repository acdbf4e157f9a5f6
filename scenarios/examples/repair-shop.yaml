# Ten machines, in hours. Each runs for 300 on average before it breaks down, and a repair takes 30.
name: repair-shop
population: 10
arrival: exponential(mean=300)
service: [exponential(mean=30), deterministic(mean=30)]
servers: [1, 2]
measures: [mean_in_system, mean_wait, utilization]
methods: [exact, simulation, plain-queue]
simulation: {precision: 3%}
