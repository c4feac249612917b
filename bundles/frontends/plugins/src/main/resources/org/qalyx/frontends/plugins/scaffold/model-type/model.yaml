# With r = exp(-mortality) / 1.035, the discounted QALYs are 0.8 r (1 - r^10) / (1 - r): 4.111 without treatment.
format: 1
name: A first use of {{name}}
source: All inputs are assumed, for illustration
horizon: 10 years
outcomes:
  cost: {discount: 3.5%}
  qaly: {discount: 3.5%}
decision: {threshold: 20000}

strategies:
  wait: {price: 0, mortality: 0.1}
  treat: {price: 2000, mortality: 0.05}

structure:
  type: {{name}}
  cycle: 1 year
  death_rate: mortality
  per_year: {cost: price, qaly: 0.8}
