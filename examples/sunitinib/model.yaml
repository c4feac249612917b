format: 1
name: Sunitinib in metastatic renal cancer
description: >
  A Markov cohort in monthly cycles, in euros of 2005. It follows the program listed in the source's appendix; the
  scenarios change it towards the source's prose, where the two disagree.
source: >
  Martikainen J, Application of Decision-Analytic Modelling in Health Economic Evaluations, Kuopio University
  Publications E 152 (2008), section 6.4 and appendix 1

horizon: 45 months
outcomes:
  # The listing discounts by 0.4166% a month.
  cost: {discount: 1.004166^12 - 1}
  qaly: {discount: 1.004166^12 - 1}
  life_years: {}
  progression_free_months: {}
decision: {threshold: 45000, currency: EUR}

strategies:
  supportive_care:
    label: Best supportive care
    p_progress: 1 - 0.5^(1 / median_pfs)
    p_die: 1 - 0.5^(1 / median_os)
    c_treatment: 0
    c_care: c_supportive
    median_after_progression: 2.4   # months, assumed: median survival less median time to progression
  sunitinib:
    label: Sunitinib
    p_progress: p_progress_sunitinib
    p_die: p_die_sunitinib
    c_treatment: c_sunitinib
    c_care: if(cycle <= 2, c_care_early, if(cycle <= 4, c_care_middle, c_care_late))
    median_after_progression: 8.2

parameters:
  # Probabilities a month
  p_progress_sunitinib: {distribution: beta, alpha: 13.62, beta: 154.37, source: Appendix 1}
  p_die_sunitinib: {distribution: beta, alpha: 2.57, beta: 60.429, source: Appendix 1}

  # Months on supportive care. The patient records are not printed, so their medians stand in.
  median_pfs: {distribution: gamma, mean: 1.43, se: 0.37, source: Table 14; the gamma form and independence are assumed}
  median_os: {distribution: gamma, mean: 3.83, se: 0.85, source: Table 14; the gamma form and independence are assumed}

  # Costs a month
  c_sunitinib: {distribution: uniform, min: 3748, max: 4061, source: Appendix 1}
  c_care_early: {distribution: gamma, shape: 2600, rate: 4.7761, source: Appendix 1}
  c_care_middle: {distribution: gamma, shape: 1546, rate: 4.7761, source: Appendix 1}
  c_care_late: {distribution: gamma, shape: 959, rate: 4.7761, source: Appendix 1}
  c_supportive: {distribution: gamma, shape: 6389, rate: 4.77, source: Appendix 1}

  u_stable: {distribution: beta, alpha: 203.01, beta: 62.71, source: Appendix 1}
  u_progressed: {distribution: beta, alpha: 37.90, beta: 13.25, source: Appendix 1}

variables:
  # In the listing, patients who have progressed keep their cost of care, and die with the probability of progression.
  c_care_progressed: c_care
  p_die_progressed: p_progress

structure:
  type: markov
  cycle: 1 month
  counting: start   # as in the listing: whoever starts a month earns all of it
  start: stable
  states:
    stable:
      per_cycle: {cost: c_treatment + c_care, progression_free_months: 1}
      per_year: {qaly: u_stable, life_years: 1}
      to: {progressed: p_progress / (1 + p_die), dead: p_die / (1 + p_die)}
    progressed:
      per_cycle: {cost: c_care_progressed}
      per_year: {qaly: u_progressed, life_years: 1}
      to: {dead: p_die_progressed}
    dead: {}

analyses:
  psa: {draws: 10000}

scenarios:
  five_years:
    horizon: 5 years

  # Five years; after progression, the cost of supportive care in both arms, and death by each arm's median survival.
  corrected:
    horizon: 5 years
    variables.c_care_progressed: c_supportive
    variables.p_die_progressed: 1 - 0.5^(1 / median_after_progression)
