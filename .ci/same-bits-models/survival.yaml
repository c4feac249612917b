format: 1
name: Every survival family, fitted by likelihood and by Markov chains; and a tree
description: Invented inputs, and the simulated trial of the oncology example.
horizon: 10 years
outcomes: {cost: {discount: 3.5%}, qaly: {discount: 3.5%}}
decision: {threshold: 30000}
strategies:
  usual: {price: 0, ratio: 1}
  new: {price: 9000, ratio: effect}

parameters:
  hr: {distribution: lognormal, median: 0.7, ci: [0.5, 0.98]}
tables:
  mortality: {columns: [age, probability], rows: [[60, 0.009], [65, 0.02], [70, 0.04]]}
variables:
  effect:
    value: hr
    evidence: 3 years
    extrapolation: {method: revert, to: 1, over: 2 years, scale: log}
    uncertainty: {method: random-walk, sd: 0.05, step: 1 year}

curves:
  exponential:
    family: exponential
    unit: months
    data: &deaths {file: ../../examples/oncology/simulated-trial.csv, time: os_months, event: os_event, where: {arm: control}}
  weibull: {family: weibull, unit: months, data: *deaths}
  weibull_ph: {family: weibull-ph, unit: months, data: *deaths}
  gompertz: {family: gompertz, unit: months, data: *deaths}
  lognormal: {family: lognormal, unit: months, data: *deaths}
  loglogistic: {family: loglogistic, unit: months, data: *deaths}
  gamma: {family: gamma, unit: months, data: *deaths}
  generalised_gamma: {family: generalised-gamma, unit: months, data: *deaths}
  spline: {family: spline, k: 1, unit: months, data: *deaths}
  bayesian: {family: weibull, fit: bayes, warmup: 300, iterations: 500, unit: months, data: *deaths}
  observed: {family: kaplan-meier, unit: months, data: *deaths, evidence: 2 years, extrapolation: {method: revert, to: pieces}}
  generalised_f: {family: generalised-f, mu: 0.7, sigma: 0.8, q: 0.3, p: 0.5}
  pieces: {family: piecewise-exponential, breaks: [1, 3], rates: [0.3, 0.5, 0.4]}
  population: {family: life-table, probabilities: mortality.probability, age: 62}
  any:
    average: [exponential, weibull, weibull_ph, gompertz, lognormal, loglogistic, gamma, generalised_gamma, spline,
      bayesian, observed, generalised_f]
    weights: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
    evidence: 3 years
    extrapolation: {method: bound, min: population}
  os: {base: any, hazard_ratio: ratio}
  pfs: {base: os, plus: pieces}

structure:
  type: partitioned-survival
  cycle: 1 month
  states:
    stable: {until: pfs, per_year: {cost: price, qaly: 0.8}}
    progressed: {until: os, per_year: {cost: 7000, qaly: 0.6}}
    dead: {on_entry: {cost: 6000}}

analyses:
  psa: {draws: 1000}
  scenarios: {}

scenarios:
  as_tree:
    strategies.new.ratio: hr
    structure:
      type: tree
      start: treated
      nodes:
        treated: {on_entry: {cost: price}, to: {attack: 'rate_to_prob(0.3 * ratio, 2)', well: rest}}
        attack: {on_entry: {cost: 2000, qaly: 1.2}}
        well: {on_entry: {qaly: 1.8}}
