# Equipment that costs 10,000 and lasts 5 years costs 10,000 / 4.515 = 2,215 a year at 3.5%.
format: 1
name: A first use of {{name}}
source: All inputs are assumed, for illustration
outcomes: {cost: {}, qaly: {}}
decision: {threshold: 20000}

strategies:
  wait: {price: 0, gain: 0}
  treat: {price: yearly_cost, gain: 0.2}

structure:
  type: tree
  start: end
  nodes:
    end: {on_entry: {cost: price, qaly: gain}}

parameters:
  yearly_cost: 10000 / {{function}}(0.035, 5)
