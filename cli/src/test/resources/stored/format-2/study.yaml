# Frozen, with the baseline and journal beside it: every later version must open all three.
name: features
arrival: exponential(rate=0.5)
service: D
servers: [1, inf]
measures: mean_in_system
methods: [exact, simulation, plain-queue]
simulation: {precision: 5%}
