# A Markov cohort model: each cycle, shares of a cohort move between health states.
# Every number here is made up. Replace each with your own, and say where it is from with 'source'.
format: 1
name: A new treatment that slows a chronic disease
description: A starter model. Its numbers are made up, and say nothing about any real treatment.

horizon: 40 years
outcomes:                # what is added up, with its yearly discount rate
  cost: {discount: 3.5%}
  qaly: {discount: 3.5%}
decision: {threshold: 20000, currency: GBP}   # what one QALY is worth

# The options compared. Each gives its own value to the same names.
strategies:
  usual_care: {c_drug: 0, hazard_ratio: 1}
  new_treatment: {c_drug: c_new_drug, hazard_ratio: hr_progression}

# The inputs. The probabilistic analysis draws those that have a distribution.
parameters:
  start_age: 60
  p_progression: {distribution: beta, events: 36, n: 300, source: Made up}   # in a year, under usual care
  hr_progression: {distribution: lognormal, median: 0.7, ci: [0.55, 0.89], source: Made up}
  rate_disease_death: {distribution: gamma, mean: 0.15, se: 0.02, source: Made up}   # a year, once progressed
  c_new_drug: 1800       # costs are for a year
  c_stable: {distribution: gamma, mean: 600, se: 120, source: Made up}
  c_progressed: {distribution: gamma, mean: 4000, se: 800, source: Made up}
  u_stable: {distribution: beta, mean: 0.8, se: 0.02, source: Made up}
  u_progressed: {distribution: beta, mean: 0.55, se: 0.04, source: Made up}

tables:
  life_table:            # for a real one, write {file: life-table.csv}
    source: Made up
    columns: [age_from, rate]
    rows: [[60, 0.01], [70, 0.025], [80, 0.08], [90, 0.25]]

# The calculations. 'time' is the years from the start of the model to the start of the cycle.
variables:
  rate_other_death: lookup(life_table.rate, start_age + time)
  rate_progression: prob_to_rate(p_progression, 1) * hazard_ratio

structure:
  type: markov
  cycle: 1 year
  counting: half-cycle   # or start, or end
  start: stable
  # Rates are yearly and compete, so they hold for any cycle length. Whoever takes no exit stays.
  # For a probability per cycle, write 'progressed: 0.1'.
  states:
    stable:
      per_year: {cost: c_stable + c_drug, qaly: u_stable}
      to:
        progressed: {rate: rate_progression}
        dead: {rate: rate_other_death}
    progressed:
      per_year: {cost: c_progressed, qaly: u_progressed}
      to:
        dead: {rate: rate_other_death + rate_disease_death}
    dead: {}

analyses:
  psa: {draws: 5000}     # probabilistic sensitivity analysis

# Run one with: qalyx run FILE --scenario lower_price
scenarios:
  lower_price:
    parameters.c_new_drug: 1200
