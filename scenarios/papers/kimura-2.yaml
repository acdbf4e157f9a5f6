# Kimura, Ohno and Mine (1979, Part II). Their N is the capacity.
name: kimura-2 Table 1a
arrival: M
service: M
capacity: [2, 10]
rho: [0.8, 1.0, 1.2]
measures: loss
methods: [exact, simulation, kimura-reflecting, kimura-shifted, kimura-return]
---
name: kimura-2 Table 1b
arrival: M
service: M
capacity: [10, 20]
rho: [0.8, 1.0, 1.2]
measures: mean_in_system
methods: [exact, simulation, kimura-reflecting, kimura-shifted, kimura-continuous]
---
name: kimura-2 Table 2a
arrival: E2
service: E5
capacity: [2, 10]
rho: [0.8, 1.0, 1.2]
measures: loss
methods: [exact, simulation, kimura-reflecting, kimura-shifted]
---
name: kimura-2 Table 2b
arrival: E2
service: E5
capacity: [10, 20]
rho: [0.8, 1.0, 1.2]
measures: mean_in_system
methods: [exact, simulation, kimura-reflecting, kimura-shifted, kimura-continuous]
---
name: kimura-2 Figure 2
arrival: M
service: M
capacity: [2, 10]
rho: {from: 0.5, to: 1.5, step: 0.05}
measures: loss
methods: [exact, kimura-reflecting, kimura-shifted, kimura-return]
---
name: kimura-2 Figure 3
arrival: M
service: M
capacity: [10, 20]
rho: {from: 0.5, to: 1.5, step: 0.05}
measures: mean_in_system
methods: [exact, kimura-reflecting, kimura-shifted, kimura-continuous]
---
name: kimura-2 Figure 4
arrival: E2
service: E5
capacity: [2, 10]
rho: {from: 0.5, to: 1.5, step: 0.05}
measures: loss
methods: [exact, simulation, kimura-reflecting, kimura-shifted]
simulation: {precision: 10%, max_customers: 1e8}
---
name: kimura-2 Figure 5
arrival: E2
service: E5
capacity: [10, 20]
rho: {from: 0.5, to: 1.5, step: 0.05}
measures: mean_in_system
methods: [exact, simulation, kimura-reflecting, kimura-shifted, kimura-continuous]
---
name: kimura-2 Equations 2.7 and 2.8
arrival: M
service: [M, D]
capacity: [5, 20, 100]
rho: 1.2
measures: loss
methods: [exact, kimura-reflecting, kimura-limit, kimura-limit-residual]
---
name: kimura-2 Equations 4.1, 4.2 and 4.4
arrival: M
service: M
capacity: 4
rho: 1
measures: distribution
methods: [exact, kimura-reflecting, kimura-shifted]
