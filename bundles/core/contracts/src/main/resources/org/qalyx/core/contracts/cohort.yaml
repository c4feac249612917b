format: 1
name: The contract kit's cohort model, with invented inputs
horizon: 5 years
outcomes: {cost: {discount: 3%}, qaly: {discount: 3%}}
decision:
  threshold: 20000
  thresholds: [10000, 20000, 30000]
  population: {incidence: 1000, horizon: 10, first_year: undiscounted}
strategies:
  old: {price: 0, ratio: 1}
  new: {price: 1500, ratio: effect}
parameters:
  risk: {distribution: beta, alpha: 20, beta: 80}
  utility: {distribution: beta, alpha: 80, beta: 20}
  hr: {distribution: lognormal, median: 0.7, ci: [0.5, 0.98]}
variables:
  effect:
    value: hr
    evidence: 2 years
    uncertainty: {method: drift, slope: {distribution: normal, mean: 0, se: 0.05}}
  death_rate: risk * ratio
curves:
  overall: {base: untreated, hazard_ratio: ratio}
  untreated: {family: exponential, rate: risk}
structure:
  type: markov
  cycle: 1 year
  start: alive
  states:
    alive: {per_year: {cost: price, qaly: utility}, to: {dead: {rate: death_rate}}}
    dead: {}
scenarios:
  cheaper: {strategies.new.price: 1000}
analyses:
  psa: {draws: 200}
