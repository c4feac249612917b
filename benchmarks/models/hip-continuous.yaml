format: 1
name: Total hip replacement in continuous time
description: The patient-level workload of hesim's benchmark.
source: >
  Briggs, Claxton and Sculpher, Decision Modelling for Health Economic Evaluation (OUP 2006), sections 3.5 and 4.8,
  recast in continuous time. The rate of leaving the operation is assumed.
horizon: 60 years
outcomes:
  cost: {discount: exp(0.06) - 1}
  qaly: {discount: exp(0.015) - 1}
decision: {threshold: 2200}

strategies:
  standard: {price: 394, log_hr: 0}
  np1: {price: 579, log_hr: beta.np1}

parameters:
  p_operative_death: {distribution: beta, events: 2, n: 100}
  p_repeat_revision: {distribution: beta, events: 4, n: 100}
  c_revision: {distribution: gamma, mean: 5294, se: 1487}
  u_success: {distribution: beta, mean: 0.85, se: 0.03}
  u_revision: {distribution: beta, mean: 0.30, se: 0.03}
  u_revised: {distribution: beta, mean: 0.75, se: 0.04}
  beta:
    distribution: multivariate-normal
    mean: {log_shape: 0.3740968, constant: -5.490935, age: -0.0367022, np1: -1.344474}
    covariance:
      - [0.00225151199001, -0.005691, 0.000000028, 0.000259]
      - [-0.005691, 0.043219083664, -0.000783, -0.000642]
      - [0.000000028, -0.000783, 0.00002715660544, -0.000111]
      - [0.000259, -0.000642, -0.000111, 0.14636860414225]

variables:
  operative_rate: prob_to_rate(p_operative_death, 1)

curves:
  failure:
    family: weibull-ph
    shape: exp(beta.log_shape)
    scale: exp(beta.constant + beta.age * 60 + log_hr)
  population: {family: piecewise-exponential, breaks: [5, 15, 25], rates: [0.0067, 0.0193, 0.0535, 0.1548]}
  revision_death: {base: population, plus: operative_death}
  operative_death: {family: exponential, rate: operative_rate}

structure:
  type: des
  patients: 1000
  start: operation
  states:
    operation:
      on_entry: {cost: price}
      to: {success: {rate: 2}, dead: {rate: operative_rate}}
    success:
      per_year: {qaly: u_success}
      to: {revision: {curve: failure}, dead: {curve: population}}
    revision:
      per_year: {cost: c_revision, qaly: u_revision}
      to: {revised: {after: 1 year}, dead: {curve: revision_death}}
    revised:
      per_year: {qaly: u_revised}
      to:
        revision:
          rate: prob_to_rate(p_repeat_revision, 1)
        dead: {curve: population}
    dead: {}
