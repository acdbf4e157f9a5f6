# Kimura, Ohno and Mine (1979, Part I). Their N is capacity + 1.
name: kimura-1 Table 1
arrival: M
service: M
capacity: 20
rho: [0.95, 1.05]
measures: ["overflow_time_mean(start=[0, 5, 10, 15, 20])"]
methods: [exact, simulation, kimura-reflecting, kimura-shifted, kimura-return]
simulation: {precision: 3%}
---
name: kimura-1 Table 2
arrival: M
service: M
capacity: 4
rho: [0.95, 1.05]
measures: ["overflow_time_mean(start=[0, 1, 2, 3, 4])"]
methods: [exact, simulation, kimura-reflecting, kimura-shifted, kimura-return]
simulation: {precision: 1%}
---
name: kimura-1 Table 3
arrival: M
service: M
capacity: 20
rho: [0.95, 1.05]
measures: ["overflow_time_variance(start=[0, 5, 10, 15, 20])"]
methods: [exact, simulation, kimura-reflecting, kimura-shifted]
simulation: {precision: 3%}
---
name: kimura-1 Table 4
arrival: M
service: M
capacity: 4
rho: [0.95, 1.05]
measures: ["overflow_time_variance(start=[0, 1, 2, 3, 4])"]
methods: [exact, simulation, kimura-reflecting, kimura-shifted]
simulation: {precision: 3%}
---
name: kimura-1 Table 5
arrival: E2
service: M
capacity: 20
rho: [0.95, 1.05]
measures: ["overflow_time_mean(start=[0, 5, 10, 15, 20])", "overflow_time_variance(start=[0, 5, 10, 15, 20])"]
methods: [exact, simulation, kimura-reflecting, kimura-shifted]
simulation: {precision: 3%}
---
name: kimura-1 Table 6
arrival: E5
service: M
capacity: 20
rho: [0.95, 1.05]
measures: ["overflow_time_mean(start=[0, 5, 10, 15, 20])", "overflow_time_variance(start=[0, 5, 10, 15, 20])"]
methods: [exact, simulation, kimura-reflecting, kimura-shifted]
simulation: {precision: 3%}
---
name: kimura-1 Figure 1
arrival: E2
service: M
capacity: 20
rho: {from: 0.6, to: 1.2, step: 0.025}
measures: [overflow_time_mean(start=0), overflow_time_variance(start=0)]
methods: [exact, kimura-reflecting, kimura-shifted]
---
name: kimura-1 Figure 2
arrival: M
service: M
capacity: 20
rho: 0.95
measures: overflow_time_cdf(start=[0, 15], t=[0, 20, 40, 60, 80, 100, 150, 200, 300, 400, 500, 600, 800, 1000, 1250, 1500])
methods: [exact, kimura-reflecting, kimura-shifted, kimura-return]
---
name: kimura-1 Figure 3
arrival: M
service: M
rho: 0.95
measures: max_cdf(start=0, t=[20, 40], k=[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 25, 30])
methods: [exact, kimura-reflecting, kimura-shifted, kimura-return]
---
name: kimura-1 Equation 5.8
arrival: M
service: M
rho: 1
measures: max_mean(start=0, t=[10, 100, 1000])
methods: [exact, kimura-reflecting, kimura-shifted, kimura-return]
