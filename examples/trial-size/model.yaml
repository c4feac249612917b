format: 1
name: The best size of a trial (invented inputs)
outcomes: {cost: {}, qaly: {}}
decision:
  threshold: 20000
  population: {incidence: 5000, horizon: 10, discount: 0.035, first_year: discounted}
strategies:
  old: {gain: 0}
  new: {gain: benefit}
parameters:
  benefit: {distribution: normal, mean: 0.05, se: 0.1}
structure:
  type: tree
  start: result
  nodes:
    result: {on_entry: {qaly: gain}}
analyses:
  psa: {draws: 10000}
  enbs:
    study: {design: normal, parameter: benefit, sd_by_arm: {new: 1.5, old: 1}}
    method: normal
    fixed_cost: 500000
    cost_per_patient: 1500
    extra_cost_by_arm: {new: 1000}
    duration: 0
  evsi:
    study: {design: normal, parameter: benefit, sd_by_arm: {new: 1.5, old: 1}}
    sizes: [50, 250, 1000]
