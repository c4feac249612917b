format: 1
name: Every distribution, sampler and estimator of the value of information
description: Invented inputs. Every parameter is drawn and compared, whether or not the structure uses it.
horizon: 20 years
outcomes: {cost: {discount: 3.5%}, qaly: {discount: 3.5%}}
decision: {threshold: 20000}
strategies:
  usual: {price: 0, ratio: 1}
  new: {price: 2200, ratio: rr}

tables:
  trials:
    columns: [study, events, n, control_events, control_n, cost, sd]
    rows:
      - [a, 12, 100, 20, 100, 900, 300]
      - [b, 30, 210, 33, 200, 1100, 420]
      - [c, 5, 80, 19, 85, 1000, 380]
      - [d, 41, 300, 44, 310, 1250, 500]
      - [e, 9, 150, 24, 140, 870, 260]
  arms:
    columns: [study, drug, events, n]
    rows: [[a, x, 20, 100], [a, y, 12, 100], [b, x, 31, 150], [b, z, 22, 150], [c, y, 14, 90], [c, z, 15, 95],
           [d, x, 25, 120], [d, y, 19, 120], [d, z, 13, 120]]

parameters:
  p_ill: {distribution: beta, events: 12, n: 200}
  rr: {distribution: lognormal, median: 0.6, ci: [0.4, 0.9]}
  c_ill: {distribution: gamma, mean: 4000, se: 900}
  c_rare: {distribution: gamma, shape: 0.4, scale: 100}
  u_well: {distribution: normal, mean: 0.85, se: 0.02}
  u_ill: {distribution: triangular, min: 0.4, mode: 0.6, max: 0.7}
  shape: {distribution: uniform, min: 1.1, max: 1.5}
  visits: {distribution: discrete, values: [1, 2, 4], weights: [3, 2, 1]}
  split: {distribution: dirichlet, counts: {mild: 40, severe: 9, fatal: 0.5}}
  risk: {distribution: multivariate-normal, mean: {a: -4.5, b: 0.05}, covariance: [[0.04, -0.001], [-0.001, 0.0001]]}
  sample: {distribution: draws, file: draws.csv}
  judged: {distribution: plausible-bounds, mean: 0.575, bounds: [0, 0.95]}
  elicited:
    distribution: experts
    values: [0, 1, 2]
    experts: {first: {weight: 2, marks: [7, 8, 3]}, second: {weight: 1, marks: [2, 4, 8]}}
  counts: {distribution: pooled-counts, data: trials, events: events, n: n}
  c_pooled: {distribution: pooled-mean, data: trials, kind: cost, mean: cost, sd: sd, n: n}
  c_estimated: {distribution: estimates, data: trials, kind: cost, value: cost, weight: n, way: empirical}
  by_fixed: {distribution: synthesis, method: fixed, data: trials, events: events, n: n,
    control_events: control_events, control_n: control_n, measure: log-risk-ratio, use: pooled, scale: natural}
  by_dersimonian_laird: {distribution: synthesis, method: dersimonian-laird, data: trials, events: events, n: n,
    control_events: control_events, control_n: control_n, measure: log-risk-ratio, use: pooled, scale: natural}
  by_reml: {distribution: synthesis, method: reml, data: trials, events: events, n: n,
    control_events: control_events, control_n: control_n, measure: log-risk-ratio, use: pooled, scale: natural}
  by_bayes: {distribution: synthesis, method: bayes, data: trials, events: events, n: n,
    control_events: control_events, control_n: control_n, measure: log-risk-ratio, use: pooled, scale: natural}
  network_fixed: {distribution: synthesis, method: {method: network-fixed, warmup: 300, iterations: 500}, data: arms,
    treatment: drug, events: events, n: n, measure: log-odds-ratio, use: pooled, scale: analysis}
  network_random: {distribution: synthesis, method: {method: network-random, warmup: 300, iterations: 500}, data: arms,
    treatment: drug, events: events, n: n, measure: log-odds-ratio, use: pooled, scale: analysis}
correlations:
  - {between: [c_ill, u_ill], rank: -0.5}

curves:
  illness: {family: weibull, shape: shape, scale: 8}

structure:
  type: markov
  cycle: 1 year
  start: well
  nodes:
    onset: {on_entry: {cost: c_rare * visits}, to: {dead: split.fatal, ill: rest}}
  states:
    well:
      per_year: {cost: price, qaly: u_well ^ 1.1}
      to: {onset: p_ill * ratio, dead: {rate: exp(risk.a + risk.b * time)}}
    ill:
      per_year: {cost: c_ill * log(2 + time), qaly: u_ill}
      to: {dead: {curve: illness, clock: state}}
    dead: {}

analyses:
  psa: {draws: 2000}
  sobol: {type: psa, draws: 512, sampler: sobol}
  latin: {type: psa, draws: 500, sampler: latin-hypercube}
  evppi: {groups: {one: [rr], three: [rr, p_ill, visits]}}
  by_gp: {type: evppi, method: gp, groups: {two: [rr, p_ill]}}
  by_nesting: {type: evppi, method: nested, outer: 50, inner: 20, groups: {one: [rr]}}
  evsi: {study: {design: binary-trial, control: p_ill, risk_ratio: rr}, sizes: [200]}
  by_moments: {type: evsi, method: moment-matching, study: {design: binomial, parameter: p_ill}, sizes: [200]}
