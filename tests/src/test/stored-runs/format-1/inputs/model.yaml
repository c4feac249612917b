# Invented inputs. Treatment costs 100 + 20 and gains p QALYs, whose mean is 0.5: an ICER of 240.
format: 1
name: Stored run of format 1
include: data/prices.yaml
outcomes: {cost: {}, qaly: {}}
decision: {threshold: 300, thresholds: [100, 300, 500]}
strategies:
  old: {spent: 0, gained: 0}
  new:
    spent: price + visits * lookup(fees.amount, 1)
    gained: p
parameters:
  p: {distribution: beta, alpha: 5, beta: 5}
structure:
  type: tree
  start: end
  nodes:
    end: {on_entry: {cost: spent, qaly: gained}}
scenarios:
  cheap: {parameters.price: 100}
analyses:
  psa: {draws: 1000}
