# A call centre whose callers hang up after five minutes on average.
# plain-queue is Erlang C, which has them hold for ever.
name: call-centre
queue: M/M/c+M
arrival: 800/hour
service: 3 min
patience: 5 min
servers: [42, 44, 46, 48, 50]
measures: [p_abandon, mean_wait, service_level(t=20s)]
methods: [exact, simulation, plain-queue, garnett, fluid-limit]
simulation: {precision: 3%}
