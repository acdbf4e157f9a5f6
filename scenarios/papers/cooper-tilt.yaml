# Cooper and Tilt (1976) print no table. These set their formulas beside simulated busy periods.
name: cooper-tilt Equation 9 against simulated maxima
arrival: M
service: [D, E2, lognormal(scv=2)]
rho: 0.85
measures: busy_max_cdf(start=[1, 3], k=[3, 5, 10])
methods: [cooper-tilt, simulation]
simulation: {precision: 0.2%}
---
name: cooper-tilt Equation 15 against simulated busy periods
arrival: M
service: [D, E2, lognormal(scv=2)]
capacity: [3, 5, 10]
rho: [0.85, 1.2]
measures: busy_period_mean(start=[1, 3])
methods: [cooper-tilt, simulation]
