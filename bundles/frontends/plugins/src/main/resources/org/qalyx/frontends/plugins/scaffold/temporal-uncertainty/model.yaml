# In the base case the hazard jumps at 7 years, so survival at 8 is exp(-(0.2 * 7 + 0.4)) = 0.165.
format: 1
name: A first use of {{name}}
source: All inputs are assumed, for illustration
outcomes: {cost: {}, qaly: {}}
decision: {threshold: 20000}

strategies:
  wait: {price: 0, gain: 0}
  treat: {price: 1000, gain: "survival(os, 8)"}

structure:
  type: tree
  start: end
  nodes:
    end: {on_entry: {cost: price, qaly: gain}}

horizon: 8 years
curves:
  os:
    family: exponential
    rate: 0.2
    evidence: 5 years
    uncertainty: {method: {{name}}, to: 0.4, mean_duration: 2 years}

analyses:
  psa: {draws: 1000}
