# The studies have weights of 4/5 and 1/5, so the pooled gain is 0.6.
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
  p:
    distribution: synthesis
    method: {{name}}
    data: data.csv
    effect: gain
    se: se
    use: pooled
    scale: analysis

analyses:
  psa: {draws: 1000}
