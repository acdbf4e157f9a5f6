Scenario: “laws”
arrival: M
service: [M, D, E3, e_2(mean=2), exponential(rate=2), deterministic(mean=0.5), erlang(k=4, mean=2),
  coxian(rates=[2, 0.8], continue=[0.4]), hyperexponential(scv=3), hyperexponential(probs=[0.3, 0.7], rates=[1, 2]),
  gamma(scv=0.4), lognormal(scv=2), weibull(shape=1.5), pareto(shape=4), uniform(min=0, max=2), moments(scv=0.3),
  "empirical(file=log.csv, column=seconds, kind=durations, mean=1)"]
rho: 80%
Waiting Room: 2
measure: loss
method: exact
---
name: measures
arrival: empirical(file=log.csv, column=at, dates=dmy)
service: exponential(mean=5)
capacity: {from: 2, to: 3}
measures: [loss, p_full, p_empty, p(n=[0, 1]), mean_in_system, mean_in_queue, utilization, throughput, full_rate,
  mean_wait, mean_sojourn, p_wait]
methods: [exact]
---
name: transient
arrival: E2
service: M
servers: 2
capacity: 4
rho: 0.9:0.9:0.1
measures: [distribution, wait_cdf(t=1), wait_quantile(q=0.9), overflow_time_mean(start=1), overflow_time_variance,
  overflow_time_cdf(t=5), max_cdf(t=5, k=2), max_mean(t=5), p_at(n=1, t=5), p_full_at(t=5), full_count_mean(t=5),
  full_count_variance(t=5), busy_period_mean, busy_max_cdf(k=2)]
methods: exact
---
name: batches
arrival: M
service: M
batch: [single, geometric(mean=2), fixed(size=2), table(probs=[0.5, 0, 0.5])]
admission: [partial, whole]
capacity: [5, unlimited]
rho: 0.5
measures: mean_wait
methods: reference
---
name: own
arrival: M
service: D
rho: 0.5
measures: mean_wait
methods: [all, simulation-events]
tolerance: 10%
simulation: {seed: 3, confidence: 0.99, precision: 5%, max_customers: 1e8, replications: 40, customers: 2000}
warm-up: 200
formulas:
  - name: variables
    measure: mean_wait
    expression: lambda + mu + rho + ca2 + cs2 + servers + 1 / capacity + batch_mean + batch_variance + batch_scv + pi * e
  - name: functions
    measure: mean_wait
    expression: abs(-1) + sqrt(2) + cbrt(2) + exp(1) + expm1(1) + log(2) + ln(3) + log1p(1) + log10(2) + log2(3)
      + floor(1.5) + ceil(1.5) + sin(1) + cos(1) + tan(1) + atan(1) + sinh(1) + cosh(1) + tanh(1) + erfc(1)
      + pow(2, 3) + min(1, 2) + max(1, 2) + erlang_b(2, 1) + erlang_c(2, 1) + 2^2
figures: {name: other, file: figures.txt}
