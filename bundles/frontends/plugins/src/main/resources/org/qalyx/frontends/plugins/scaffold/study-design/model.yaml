# The exact value of a study of n patients, for odd n, is 2,500 (n + 1) / (n + 2): 2,273 for 9.
format: 1
name: A first use of {{name}}
source: All inputs are assumed, for illustration
outcomes: {cost: {}, qaly: {}}
decision: {threshold: 20000}

strategies:
  wait: {price: 0, gain: 0}
  treat: {price: 10000, gain: p}

structure:
  type: tree
  start: end
  nodes:
    end: {on_entry: {cost: price, qaly: gain}}

parameters:
  p: {distribution: uniform, min: 0, max: 1}

analyses:
  psa: {draws: 10000}
  evsi:
    study: {design: {{name}}, parameter: p}
    sizes: [9, 99]
