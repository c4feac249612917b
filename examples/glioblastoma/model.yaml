format: 1
name: Temozolomide or PCV in recurrent glioblastoma
description: >
  A Markov cohort in monthly cycles, in euros of 2001, with trials weighted by their quality. A reconstruction: the
  transition probabilities are assumed, and the published costs and ICER are not reproduced. See README.md.
source: >
  Martikainen J, Application of Decision-Analytic Modelling in Health Economic Evaluations, Kuopio University
  Publications E 152 (2008), section 6.2

horizon: 600 months   # assumed: a lifetime
outcomes:
  cost: {discount: 5%}
  qaly: {discount: 5%}
  life_months: {discount: 0}
  progression_free_months: {discount: 0}
decision:
  threshold: 32471   # the published ICER, at which the source states its EVPI
  currency: EUR
  population: {prevalence: 100, incidence: 168, horizon: 10 years, first_year: discounted}

tables:
  studies: {file: studies.csv}

strategies:
  pcv:
    label: PCV
    p_progress: p_progress_pcv
    p_die: p_die_pcv
    utility: u_pcv
    c_drugs: 179 + 162   # chemotherapy and antiemetics, a month
    c_care: c_care_pcv
  tmz:
    label: Temozolomide
    p_progress: p_progress_tmz
    p_die: p_die_tmz
    utility: u_tmz
    c_drugs: 2093 + 76   # chemotherapy and antiemetics, a month
    c_care: c_care_tmz

parameters:
  # Probabilities a month. The sizes and quality scores are published; the studies' proportions are assumed.
  # The base case is 1 / the published mean stay in months. The scenario pooled_base takes it from the table instead.
  p_progress_pcv:
    distribution: pooled-counts
    data: studies
    where: {arm: PCV}
    proportion: assumed_progression
    n: n
    quality: validity
    pertinence: [cancer_type, treatment, endpoint]
    base: 1 / 3.69
  p_die_pcv:
    distribution: pooled-counts
    data: studies
    where: {arm: PCV}
    proportion: assumed_death
    n: n
    quality: validity
    pertinence: [cancer_type, treatment, endpoint]
    base: 1 / 7.42
  p_progress_tmz:
    distribution: pooled-counts
    data: studies
    where: {arm: TMZ}
    proportion: assumed_progression
    n: n
    quality: validity
    pertinence: [cancer_type, treatment, endpoint]
    base: 1 / 4.74
  p_die_tmz:
    distribution: pooled-counts
    data: studies
    where: {arm: TMZ}
    proportion: assumed_death
    n: n
    quality: validity
    pertinence: [cancer_type, treatment, endpoint]
    base: 1 / 7.33

  # Utilities. Here and below, the base case takes the published mean.
  u_tmz: {distribution: beta, alpha: 9.14, beta: 12.24, base: 0.43}
  u_pcv: {distribution: beta, alpha: 13.67, beta: 30.42, base: 0.31}
  u_progressed: {distribution: beta, alpha: 2.13, beta: 12.72, base: 0.14}

  # Use of care a month. The gammas are those printed in table 9, which took the standard error for a variance.
  visits_tmz: {distribution: gamma, shape: 5, rate: 5.63, base: 0.78}
  days_tmz: {distribution: gamma, shape: 1.3, rate: 1.1, base: 1.20}
  tests_tmz: {distribution: gamma, shape: 3.17, rate: 3.5, base: 0.90}
  scans_tmz: {distribution: gamma, shape: 0.47, rate: 2.06, base: 0.23}
  visits_pcv: {distribution: gamma, shape: 14.36, rate: 5.94, base: 2.42}
  days_pcv: {distribution: gamma, shape: 18.72, rate: 2.73, base: 6.85}
  tests_pcv: {distribution: gamma, shape: 19.03, rate: 7.47, base: 2.55}
  scans_pcv: {distribution: gamma, shape: 1.44, rate: 5.85, base: 0.25}
  visits_progressed: {distribution: gamma, shape: 0.33, rate: 2.15, base: 0.15}
  days_progressed: {distribution: gamma, shape: 28.58, rate: 2.62, base: 10.9}
  tests_progressed: {distribution: gamma, shape: 4.3, rate: 3.6, base: 1.20}
  scans_progressed: {distribution: gamma, shape: 1.54, rate: 3.28, base: 0.47}

  # Unit costs
  c_oncologist: 160
  c_hospital_day: 338
  c_laboratory: 15
  c_mri: 480
  c_travel: {value: 30, description: 'Assumed to be paid for oncologist, laboratory and MRI visits'}

variables:
  c_visit: c_oncologist + c_travel
  c_test: c_laboratory + c_travel
  c_scan: c_mri + c_travel
  c_care_pcv: >
    visits_pcv * c_visit + days_pcv * c_hospital_day + tests_pcv * c_test + scans_pcv * c_scan
  c_care_tmz: >
    visits_tmz * c_visit + days_tmz * c_hospital_day + tests_tmz * c_test + scans_tmz * c_scan
  c_care_progressed: >
    visits_progressed * c_visit + days_progressed * c_hospital_day + tests_progressed * c_test + scans_progressed * c_scan

structure:
  type: markov
  cycle: 1 month
  counting: start   # assumed
  start: progression_free
  states:
    progression_free:
      per_cycle: {cost: c_drugs + c_care, life_months: 1, progression_free_months: 1}
      per_year: {qaly: utility}
      to: {progressed: p_progress}   # assumed: nobody dies before progression
    progressed:
      per_cycle: {cost: c_care_progressed, life_months: 1}
      per_year: {qaly: u_progressed}
      to: {dead: p_die}
    dead: {}

analyses:
  psa: {draws: 10000}

scenarios:
  unweighted:
    parameters.p_progress_pcv.quality:
    parameters.p_progress_pcv.pertinence:
    parameters.p_die_pcv.quality:
    parameters.p_die_pcv.pertinence:
    parameters.p_progress_tmz.quality:
    parameters.p_progress_tmz.pertinence:
    parameters.p_die_tmz.quality:
    parameters.p_die_tmz.pertinence:
  pooled_base:
    parameters.p_progress_pcv.base:
    parameters.p_die_pcv.base:
    parameters.p_progress_tmz.base:
    parameters.p_die_tmz.base:
