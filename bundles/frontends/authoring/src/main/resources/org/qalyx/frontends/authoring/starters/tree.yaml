# A decision tree: one episode of illness, short enough to need no discounting.
# Every number here is made up. Replace each with your own, and say where it is from with 'source'.
format: 1
name: A new treatment for an acute infection
description: A starter model. Its numbers are made up, and say nothing about any real treatment.

outcomes:                # what is added up
  cost: {}
  qaly: {}
decision: {threshold: 20000, currency: GBP}   # what one QALY is worth

# The options compared. Each gives its own value to the same names.
strategies:
  usual_care: {c_treatment: c_usual, p_failure: p_failure_usual}
  new_treatment: {c_treatment: c_new, p_failure: p_failure_usual * rr_failure}

# The inputs. The probabilistic analysis draws those that have a distribution.
parameters:
  p_failure_usual: {distribution: beta, events: 60, n: 200, source: Made up}
  rr_failure: {distribution: lognormal, median: 0.7, ci: [0.55, 0.89], source: Made up}
  p_admission: {distribution: beta, events: 15, n: 60, source: Made up}   # given that treatment fails
  c_usual: 40
  c_new: 250
  c_second_line: {distribution: gamma, mean: 150, se: 30, source: Made up}
  c_admission: {distribution: gamma, mean: 3500, se: 700, source: Made up}
  qaly_if_cured: 0.85    # over the year
  loss_failure: {distribution: gamma, mean: 0.02, se: 0.005, source: Made up}
  loss_admission: {distribution: gamma, mean: 0.06, se: 0.015, source: Made up}

structure:
  type: tree
  start: treated
  # A patient collects the 'on_entry' amounts of each node on the path. A node without 'to' ends the path.
  nodes:
    treated:
      on_entry: {cost: c_treatment, qaly: qaly_if_cured}
      to: {failed: p_failure, cured: rest}   # 'rest' is one minus the other branches
    cured: {}
    failed:
      on_entry: {cost: c_second_line, qaly: -loss_failure}
      to: {admitted: p_admission, recovered_at_home: rest}
    recovered_at_home: {}
    admitted:
      on_entry: {cost: c_admission, qaly: -loss_admission}

analyses:
  psa: {draws: 5000}     # probabilistic sensitivity analysis

# Run one with: qalyx run FILE --scenario lower_price
scenarios:
  lower_price:
    parameters.c_new: 150
