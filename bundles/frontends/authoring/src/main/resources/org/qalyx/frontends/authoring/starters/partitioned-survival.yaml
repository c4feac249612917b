# A partitioned-survival model: the share in each state is read from survival curves.
# Every number here is made up. Replace each with your own, and say where it is from with 'source'.
format: 1
name: A new drug for an advanced cancer
description: A starter model. Its numbers are made up, and say nothing about any real treatment.

horizon: 20 years
outcomes:                # what is added up, with its yearly discount rate
  cost: {discount: 3.5%}
  qaly: {discount: 3.5%}
decision: {threshold: 20000, currency: GBP}   # what one QALY is worth

# The options compared. Each gives its own value, or its own curve, to the same names.
strategies:
  usual_care: {pfs: pfs_usual, os: os_usual, c_drug: c_usual_drug}
  new_treatment: {pfs: pfs_new, os: os_new, c_drug: c_new_drug}

# The inputs. The probabilistic analysis draws those that have a distribution.
parameters:
  pfs_scale: {distribution: lognormal, median: 9, ci: [8, 10.1], source: Made up}   # months
  os_scale: {distribution: lognormal, median: 28, ci: [25, 31.4], source: Made up}
  hr_pfs: {distribution: lognormal, median: 0.65, ci: [0.54, 0.78], source: Made up}
  hr_os: {distribution: lognormal, median: 0.75, ci: [0.62, 0.91], source: Made up}
  c_usual_drug: 5000     # costs are for a year, except at the end of life
  c_new_drug: 8000
  c_progression_free: {distribution: gamma, mean: 1200, se: 240, source: Made up}
  c_progressed: {distribution: gamma, mean: 6000, se: 1200, source: Made up}
  c_end_of_life: {distribution: gamma, mean: 5000, se: 1000, source: Made up}
  u_progression_free: {distribution: beta, mean: 0.78, se: 0.02, source: Made up}
  u_progressed: {distribution: beta, mean: 0.6, se: 0.04, source: Made up}

variables:
  # The trial ends at three years. Over the next two, the effect on overall survival wanes to none.
  os_effect:
    value: hr_os
    evidence: 3 years
    extrapolation: {method: revert, to: 1, over: 2 years}

# Progression-free and overall survival. To fit a curve to patient data instead, write
#   {family: weibull, unit: months, data: {file: trial.csv, time: months, event: died}}
curves:
  pfs_usual: {family: weibull, shape: 1.3, scale: pfs_scale, unit: months}
  os_usual: {family: weibull, shape: 1.3, scale: os_scale, unit: months}
  pfs_new: {base: pfs_usual, hazard_ratio: hr_pfs}
  os_new: {base: os_usual, hazard_ratio: os_effect}

structure:
  type: partitioned-survival
  cycle: 1 month
  # From best to worst. 'until' is the curve of those in that state or a better one.
  states:
    progression_free:
      until: pfs
      per_year: {cost: c_progression_free + c_drug, qaly: u_progression_free}
    progressed:
      until: os
      per_year: {cost: c_progressed, qaly: u_progressed}
    dead:
      on_entry: {cost: c_end_of_life}   # paid once

analyses:
  psa: {draws: 2000}     # probabilistic sensitivity analysis

# Run one with: qalyx run FILE --scenario lasting_effect
scenarios:
  lasting_effect:
    variables.os_effect.extrapolation: continue
