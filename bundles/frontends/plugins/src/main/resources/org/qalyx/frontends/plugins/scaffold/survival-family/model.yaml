# Survival at 5 years is (1 + 5 / 5)^-2 = 0.25.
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
  os: {family: {{name}}, shape: 2, scale: 5}
