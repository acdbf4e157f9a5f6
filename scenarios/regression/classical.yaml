name: constant
arrival: M
service: D
servers: 3
rho: 0.8
measures: [mean_wait, service_level(t=0.5), sojourn_quantile(q=0.9)]
simulation: {precision: 3%}
---
name: general
arrival: [D, weibull(shape=1.5)]
service: [E2, gamma(scv=0.4)]
rho: 0.8
measures: [mean_wait, p_wait, sojourn_cdf(t=2)]
simulation: {precision: 3%}
