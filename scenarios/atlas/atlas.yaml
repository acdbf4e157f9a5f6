# The accuracy atlas. Run it with: queuecheck atlas --out reports/atlas
name: bounded
arrival: [uniform(min=0.2, max=1.8), weibull(shape=1.5), E2, M, lognormal(scv=2), gamma(scv=2), hyperexponential(scv=4)]
service: [D, uniform(min=0.2, max=1.8), weibull(shape=1.5), E2, M, lognormal(scv=1), lognormal(scv=2), hyperexponential(scv=4)]
servers: [1, 2, 5]
waiting_room: [1, 2, 4, 7, 12]
rho: [0.6, 0.7, 0.8, 0.9, 0.95, 1, 1.2]
measures: [loss, mean_wait]
methods: [reference, approximations]
simulation: {precision: 1%, max_customers: 1e7}
---
name: bounded-batches
arrival: [uniform(min=0.2, max=1.8), weibull(shape=1.5), E2, M, lognormal(scv=2), gamma(scv=2), hyperexponential(scv=4)]
service: [D, uniform(min=0.2, max=1.8), weibull(shape=1.5), E2, M, lognormal(scv=1), lognormal(scv=2), hyperexponential(scv=4)]
batch: [geometric(mean=2), geometric(mean=4)]
servers: [1, 3]
waiting_room: [4, 12]
rho: [0.6, 0.8, 0.9, 1.2]
measures: [loss, mean_wait]
methods: [reference, approximations]
simulation: {precision: 1%, max_customers: 1e7}
---
name: unbounded
arrival: [uniform(min=0.2, max=1.8), weibull(shape=1.5), E2, M, lognormal(scv=2), gamma(scv=2), hyperexponential(scv=4)]
service: [D, uniform(min=0.2, max=1.8), weibull(shape=1.5), E2, M, lognormal(scv=1), lognormal(scv=2), hyperexponential(scv=4)]
batch: [single, geometric(mean=2)]
servers: [1, 2, 5, 10]
rho: [0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
measures: mean_wait
methods: [reference, approximations]
simulation: {precision: 1%, max_customers: 2e7}
---
# Gaps that are exponential, and gaps of scv 2. Each is short or long, and repeats the kind of the one before with a
# chance g, from 0 to 0.9. That leaves their law as it is, and gives the correlation g^k/4 at lag k.
name: correlated
arrival:
  - map(d0=[[-2, 0, 0], [0, -2, 2], [0, 0, -1]], d1=[[1, 1, 0], [0, 0, 0], [0.5, 0.5, 0]])
  - map(d0=[[-2, 0, 0], [0, -2, 2], [0, 0, -1]], d1=[[1.1, 0.9, 0], [0, 0, 0], [0.45, 0.55, 0]])
  - map(d0=[[-2, 0, 0], [0, -2, 2], [0, 0, -1]], d1=[[1.2, 0.8, 0], [0, 0, 0], [0.4, 0.6, 0]])
  - map(d0=[[-2, 0, 0], [0, -2, 2], [0, 0, -1]], d1=[[1.4, 0.6, 0], [0, 0, 0], [0.3, 0.7, 0]])
  - map(d0=[[-2, 0, 0], [0, -2, 2], [0, 0, -1]], d1=[[1.6, 0.4, 0], [0, 0, 0], [0.2, 0.8, 0]])
  - map(d0=[[-2, 0, 0], [0, -2, 2], [0, 0, -1]], d1=[[1.8, 0.2, 0], [0, 0, 0], [0.1, 0.9, 0]])
  - map(d0=[[-2, 0, 0], [0, -2, 2], [0, 0, -1]], d1=[[1.9, 0.1, 0], [0, 0, 0], [0.05, 0.95, 0]])
  - map(d0=[[-6, 0], [0, -1.5]], d1=[[4, 2], [1, 0.5]])
  - map(d0=[[-6, 0], [0, -1.5]], d1=[[4.2, 1.8], [0.9, 0.6]])
  - map(d0=[[-6, 0], [0, -1.5]], d1=[[4.4, 1.6], [0.8, 0.7]])
  - map(d0=[[-6, 0], [0, -1.5]], d1=[[4.8, 1.2], [0.6, 0.9]])
  - map(d0=[[-6, 0], [0, -1.5]], d1=[[5.2, 0.8], [0.4, 1.1]])
  - map(d0=[[-6, 0], [0, -1.5]], d1=[[5.6, 0.4], [0.2, 1.3]])
  - map(d0=[[-6, 0], [0, -1.5]], d1=[[5.8, 0.2], [0.1, 1.4]])
service: [D, E2, M, hyperexponential(scv=4)]
waiting_room: [4, 12, inf]
rho: [0.6, 0.7, 0.8, 0.9]
measures: [loss, mean_wait]
methods: [exact, approximations]
