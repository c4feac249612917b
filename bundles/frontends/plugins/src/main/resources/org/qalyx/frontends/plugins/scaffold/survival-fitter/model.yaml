# Four events in 20 years give a rate of 0.2, so survival at 5 years is exp(-1) = 0.368.
format: 1
name: A first use of {{name}}
source: All inputs are assumed, for illustration
outcomes: {cost: {}, qaly: {}}
decision: {threshold: 20000}

strategies:
  wait: {price: 0, gain: 0}
  treat: {price: 1000, gain: "survival(os, 5)"}

structure:
  type: tree
  start: end
  nodes:
    end: {on_entry: {cost: price, qaly: gain}}

curves:
  os:
    family: exponential
    fit: {{name}}
    data: data.csv

analyses:
  psa: {draws: 1000}
