format: 1
name: A gain that is linear in two normal parameters
outcomes: {cost: {}, qaly: {}}
decision: {threshold: 1000}
strategies:
  old: {gain: 0}
  new: {gain: 0.5 + x + 0.8 * y}
parameters:
  x: {distribution: normal, mean: 0, se: 1}
  y: {distribution: normal, mean: 0, se: 1}
structure:
  type: tree
  start: result
  nodes:
    result: {on_entry: {qaly: gain}}
