# The model is linear, so mirrored draws give the mean gain, 0.5, with no Monte Carlo error.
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
  psa:
    draws: 1000
    sampler: {{name}}
