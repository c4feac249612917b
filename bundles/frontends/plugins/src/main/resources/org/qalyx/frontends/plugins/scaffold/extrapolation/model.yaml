# Survival at 8 years is exp(-(0.2 * 5 + 0.1 * 3 + 0.1 * 1.5 / log(2))) = 0.2195.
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
    extrapolation: {method: {{name}}, to: 0.1, half_life: 3 years}
