format: 1
name: Time in state over 2,000 weekly cycles
description: Invented inputs. Both living states can be entered in any cycle, and are left by their own clocks.
horizon: 2000 weeks
outcomes:
  cost: {discount: 3.5%}
  qaly: {discount: 3.5%}
decision: {threshold: 20000}

strategies:
  usual: {price: 0, ratio: 1}
  new: {price: 800, ratio: hr}

parameters:
  hr: {distribution: lognormal, median: 0.7, ci: [0.5, 0.98]}
  years_ill: {distribution: gamma, mean: 4, se: 0.5}

curves:
  relapse: {family: weibull-ph, shape: 1.3, scale: 0.05 * ratio}
  recovery: {family: weibull, shape: 0.8, scale: years_ill}

structure:
  type: markov
  cycle: 1 week
  start: well
  states:
    well:
      per_year: {cost: price, qaly: 0.85}
      to: {ill: {curve: relapse, clock: state}, dead: {rate: 0.01}}
    ill:
      per_year: {cost: 3000, qaly: 0.6}
      to: {well: {curve: recovery, clock: state}, dead: {rate: 0.08}}
    dead: {}
