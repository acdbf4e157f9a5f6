# Ohsone (1984).
name: ohsone Table 1
arrival: E2
service: M
batch: geometric(mean=2)
servers: 5
rho: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98]
measures: mean_in_system
methods: [exact, simulation, ohsone-da, ohsone-da-printed, ohsone-mda]
simulation: {precision: 3%}
---
name: ohsone Table 2
arrival: E2
service: M
batch: geometric(mean=2)
servers: 10
rho: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98]
measures: mean_in_system
methods: [exact, simulation, ohsone-da, ohsone-da-printed, ohsone-mda]
simulation: {precision: 3%}
---
name: ohsone Table 3
arrival: E2
service: M
batch: geometric(mean=4)
servers: 5
rho: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98]
measures: mean_in_system
methods: [exact, simulation, ohsone-da, ohsone-da-printed, ohsone-mda]
simulation: {precision: 3%}
---
name: ohsone Table 4
arrival: E2
service: M
batch: geometric(mean=4)
servers: 10
rho: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98]
measures: mean_in_system
methods: [exact, simulation, ohsone-da, ohsone-da-printed, ohsone-mda]
simulation: {precision: 3%}
