# Brun and Garcia (2000). Their one table counts operations, and the report adds it. These set their closed form beside
# simulation.
name: brun-garcia Closed form against simulation
arrival: M
service: D
capacity: [2, 5, 10, 20]
rho: [0.9, 1.2]
measures: [loss, mean_in_system, mean_wait]
methods: [brun-garcia, simulation]
---
name: brun-garcia Where the printed form fails
arrival: M
service: D
capacity: [10, 20, 25, 30, 35, 40, 60, 100]
rho: 0.9
measures: loss
methods: [brun-garcia, simulation-rare]
simulation: {precision: 10%}
