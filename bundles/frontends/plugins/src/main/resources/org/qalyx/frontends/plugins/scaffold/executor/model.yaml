# With --executor {{name}}, the plug-in is handed the draws, and the results stay the same.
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
  p: {distribution: beta, mean: 0.6, se: 0.1}

analyses:
  psa: {draws: 20000}
