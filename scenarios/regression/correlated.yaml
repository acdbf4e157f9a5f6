name: bursts
arrival: mmpp(rates=[4, 0.8], switch=[0.1, 0.05])
service: [E2, D]
capacity: [10, inf]
rho: 0.6
measures: [mean_wait, p_wait]
simulation: {precision: 5%}
