# A call centre, in minutes: 48 calls a minute that take one on average, from callers who hang up after about two.
# plain-queue is Erlang C, which has them hold for ever.
name: call-centre
arrival: exponential(rate=48)
service: exponential(mean=1)
patience: exponential(mean=2)
servers: [46, 50, 54]
measures: [p_abandon, mean_wait, service_level(t=0.1)]
methods: [exact, simulation, plain-queue, garnett, fluid-limit]
simulation: {precision: 3%}
