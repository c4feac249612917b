format: 1
name: Patients in continuous time and in cycles
description: Invented inputs.
horizon: 20 years
outcomes: {cost: {discount: 3.5%}, qaly: {discount: 3.5%}}
decision: {threshold: 20000}
strategies:
  usual: {price: 0, ratio: 1}
  new: {price: 900, ratio: hr}

parameters:
  hr: {distribution: lognormal, median: 0.7, ci: [0.5, 0.98]}
  c_attack: {distribution: gamma, mean: 2000, se: 400}
curves:
  ageing: {family: gompertz, shape: 0.09, rate: 0.01}
  recovery: {family: lognormal, meanlog: -1, sdlog: 0.6}

structure:
  type: des
  cycle: 3 months
  patients: 1000
  attributes:
    frailty: {distribution: gamma, mean: 1, sd: 0.5}
    attacks: 0
  start: well
  nodes:
    attack: {set: {attacks: attacks + 1}, on_entry: {cost: c_attack}, to: {dead: 0.05, ill: rest}}
  states:
    well:
      per_year: {cost: price, qaly: 0.9 * 0.95 ^ attacks}
      to: {attack: {rate: 0.3 * frailty * ratio}, dead: {curve: ageing}}
    ill:
      per_year: {qaly: 0.5}
      to: {well: {curve: recovery, clock: state}, dead: {curve: ageing}}
    dead: {}

analyses:
  psa: {draws: 50}
  anova: {draws: 50, patients: 200}
  scenarios: {}

scenarios:
  in_cycles:
    structure.type: microsim
    structure.patients: 10000
