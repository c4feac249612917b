# Without treatment, people lose 9 of the 12 QALYs that they could expect: three quarters.
format: 1
name: A first use of {{name}}
source: All inputs are assumed, for illustration
outcomes: {cost: {}, qaly: {}}
decision: {threshold: 20000}

strategies:
  wait: {price: 0, gain: 3}
  treat: {price: 10000, gain: 4}

structure:
  type: tree
  start: end
  nodes:
    end: {on_entry: {cost: price, qaly: gain}}

analyses:
  shortfall: {type: {{name}}, expected: 12}
