format: 1
name: Total hip replacement
source: >
  Briggs, Claxton and Sculpher, Decision Modelling for Health Economic Evaluation (OUP 2006), sections 3.5 and 4.8.
  The life table is theirs too.
horizon: 60 years
outcomes:
  cost: {discount: 6%}
  qaly: {discount: 1.5%}
decision: {threshold: 2200, currency: GBP}

strategies:
  standard: {price: 394, log_hr: 0}
  np1: {price: 579, log_hr: beta.np1}

subgroups:
  woman_60: {share: 1, age: 60, male: 0}

parameters:
  p_operative_death: {distribution: beta, events: 2, n: 100}
  p_revision_death: {distribution: beta, events: 2, n: 100}
  p_repeat_revision: {distribution: beta, events: 4, n: 100}
  c_revision: {distribution: gamma, mean: 5294, se: 1487}
  u_success: {distribution: beta, mean: 0.85, se: 0.03}
  u_revision: {distribution: beta, mean: 0.30, se: 0.03}
  u_revised: {distribution: beta, mean: 0.75, se: 0.04}
  beta:
    distribution: multivariate-normal
    mean: {log_shape: 0.3740968, constant: -5.490935, age: -0.0367022, male: 0.768536, np1: -1.344474, np2: -1.6687}
    covariance:
      - [0.00225151199001, -0.005691, 0.000000028, 0.0000051, 0.000259, 0.000351]
      - [-0.005691, 0.043219083664, -0.000783, -0.007247, -0.000642, -0.000537]
      - [0.000000028, -0.000783, 0.00002715660544, 0.000033, -0.000111, -0.000299]
      - [0.0000051, -0.007247, 0.000033, 0.011895392356, 0.000184, 0.000098]
      - [0.000259, -0.000642, -0.000111, 0.000184, 0.14636860414225, 0.00035468]
      - [0.000351, -0.000537, -0.000299, 0.000098, 0.00035468, 0.267964628409]

tables:
  mortality: {file: hip-life-table.csv}

curves:
  failure:
    family: weibull-ph
    shape: exp(beta.log_shape)
    scale: exp(beta.constant + beta.age * age + beta.male * male + log_hr)

variables:
  p_death: if(male == 1, lookup(mortality.male, age + cycle), lookup(mortality.female, age + cycle))
  p_failure: probability(failure, time, time + dt)

structure:
  type: markov
  cycle: 1 year
  counting: end
  start: operation
  states:
    operation:
      on_entry: {cost: price}
      to: {dead: p_operative_death, success: rest}
    success:
      per_year: {qaly: u_success}
      to: {revision: p_failure, dead: p_death}
    revision:
      per_year: {cost: c_revision, qaly: u_revision}
      to: {dead: p_revision_death + p_death, revised: rest}
    revised:
      per_year: {qaly: u_revised}
      to: {revision: p_repeat_revision, dead: p_death}
    dead: {}
