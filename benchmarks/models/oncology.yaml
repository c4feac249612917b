format: 1
name: A three-state oncology appraisal
description: Invented inputs. Weekly cycles for 40 years, as in many submissions.
source: The life table is from Briggs, Claxton and Sculpher, Decision Modelling for Health Economic Evaluation (OUP 2006)
horizon: 40 years
outcomes:
  cost: {discount: 3.5%}
  qaly: {discount: 3.5%}
decision: {threshold: 30000}

strategies:
  chemotherapy: {pfs_ratio: 1, os_ratio: 1, c_drug: 9000}
  new_drug: {pfs_ratio: hr_pfs, os_ratio: os_effect, c_drug: 24000}

parameters:
  hr_pfs: {distribution: lognormal, median: 0.55, ci: [0.43, 0.70]}
  hr_os: {distribution: lognormal, median: 0.70, ci: [0.54, 0.91]}
  pfs_fit:
    distribution: multivariate-normal
    mean: {log_shape: 0.18, log_scale: 2.3}
    covariance: [[0.004, 0.0006], [0.0006, 0.005]]
  os_fit:
    distribution: multivariate-normal
    mean: {log_shape: 0.35, log_scale: 3.0}
    covariance: [[0.006, -0.001], [-0.001, 0.008]]
  u_stable: {distribution: beta, mean: 0.78, se: 0.02}
  u_progressed: {distribution: beta, mean: 0.62, se: 0.04}
  c_progressed: {distribution: gamma, mean: 7000, se: 1400}
  c_death: {distribution: gamma, mean: 6000, se: 1200}

tables:
  mortality: {file: hip-life-table.csv}

variables:
  os_effect:
    value: hr_os
    evidence: 3 years
    extrapolation: {method: revert, to: 1, over: 2 years}

curves:
  population: {family: life-table, probabilities: mortality.female, age: 62}
  pfs_control: {family: weibull, shape: exp(pfs_fit.log_shape), scale: exp(pfs_fit.log_scale), unit: months}
  os_control:
    family: loglogistic
    shape: exp(os_fit.log_shape)
    scale: exp(os_fit.log_scale)
    unit: months
    evidence: 3 years
    extrapolation: {method: bound, min: population}
  pfs: {base: pfs_control, hazard_ratio: pfs_ratio}
  os: {base: os_control, hazard_ratio: os_ratio}

structure:
  type: partitioned-survival
  cycle: 1 week
  states:
    stable:
      until: pfs
      per_year:
        cost: if(time < 2, c_drug, 0) + 1200
        qaly: u_stable
    progressed:
      until: os
      per_year: {cost: c_progressed, qaly: u_progressed}
    dead:
      on_entry: {cost: c_death}
