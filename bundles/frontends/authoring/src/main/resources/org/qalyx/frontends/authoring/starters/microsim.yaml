# A microsimulation: patients move between states one by one, in cycles, and remember their history.
# Every number here is made up. Replace each with your own, and say where it is from with 'source'.
format: 1
name: A new treatment that prevents fractures
description: A starter model. Its numbers are made up, and say nothing about any real treatment.

horizon: 40 years
outcomes:                # what is added up, with its yearly discount rate
  cost: {discount: 3.5%}
  qaly: {discount: 3.5%}
decision: {threshold: 20000, currency: GBP}   # what one QALY is worth

# The options compared. Each gives its own value to the same names.
strategies:
  usual_care: {c_drug: 0, hazard_ratio: 1}
  new_treatment: {c_drug: c_new_drug, hazard_ratio: hr_treatment}

# The inputs, which all patients share. A probabilistic analysis draws those that have a distribution.
parameters:
  rate_first: {distribution: gamma, mean: 0.08, se: 0.01, source: Made up}   # fractures a year, before any
  hr_history: {distribution: lognormal, median: 1.8, ci: [1.4, 2.3], source: Made up}   # after a fracture
  hr_treatment: {distribution: lognormal, median: 0.6, ci: [0.45, 0.8], source: Made up}
  p_fatal: {distribution: beta, events: 10, n: 200, source: Made up}   # that a fracture kills
  c_new_drug: 1200       # a year
  c_fracture: {distribution: gamma, mean: 8000, se: 1600, source: Made up}
  u_well: {distribution: beta, mean: 0.8, se: 0.02, source: Made up}
  u_multiplier: {distribution: beta, mean: 0.9, se: 0.02, source: Made up}   # for each past fracture

# The calculations, which may use a patient's attributes.
variables:
  rate_fracture: rate_first * hazard_ratio * if(fractures > 0, hr_history, 1)
  utility: u_well * u_multiplier ^ fractures

curves:
  other_death:           # a hazard that rises with age
    family: gompertz
    shape: 0.1
    rate: 0.02 * exp(0.1 * (start_age - 70))
    source: Made up

structure:
  type: microsim
  cycle: 3 months        # a patient makes at most one move in a cycle
  patients: 20000        # four times as many halve the standard errors
  attributes:            # what each patient carries
    start_age: {distribution: uniform, min: 65, max: 80}
    fractures: 0
  start: alive
  states:
    alive:
      per_year: {cost: c_drug, qaly: utility}
      to:                # the exits compete; whoever takes none stays
        fracture: {rate: rate_fracture}
        dead: {curve: other_death}
    dead: {}
  nodes:                 # events, which take no time
    fracture:
      set: {fractures: fractures + 1}
      on_entry: {cost: c_fracture}
      to: {dead: p_fatal, alive: rest}   # 'rest' is one minus the other branches

# For a probabilistic sensitivity analysis, remove the # from the next two lines. Each draw follows every patient.
# analyses:
#   psa: {draws: 500}

# Run one with: qalyx run FILE --scenario lower_price
scenarios:
  lower_price:
    parameters.c_new_drug: 600
