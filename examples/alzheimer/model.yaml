format: 1
name: Family support programme in mild Alzheimer's disease
description: >
  A seven-state Markov cohort: three stages of disease, each in the community or in a nursing home, and death. The
  programme delays admission. A reconstruction: README.md lists the assumed inputs and the results that differ.
source: >
  Martikainen, Application of Decision-Analytic Modelling in Health Economic Evaluations (Kuopio University
  Publications E 152, 2008), section 6.1. Euros of 2001

horizon: 5 years   # assumed
outcomes:
  care_cost: {discount: 5%}
  programme_cost: {discount: 5%, counting: start}   # assumed: paid in advance, for those then in the community
  patient_qaly: {discount: 5%}
  caregiver_qaly: {discount: 5%}
decision:
  cost: [care_cost, programme_cost]
  effect: patient_qaly
  threshold: 30000   # assumed, for illustration
  thresholds: {from: 0, to: 100000, step: 5000}
  currency: EUR

strategies:
  current: {label: Current practice, admission_ratio: 1, c_support: 0}
  programme:
    label: Family support programme
    admission_ratio: rr_admission   # assumed to last all five years
    c_support: if(time < 2, c_programme + c_travel, 0)

# Values are the source's unless marked as assumed.
parameters:
  rr_admission:
    label: Relative risk of admission with the programme
    distribution: lognormal
    median: 0.65
    ci: [0.45, 1.2]
    source: Martikainen 2008; the range is assumed to be a 95% interval, and 0.65 the median

  # Yearly moves, on the source's notional sample of 1,000. Drawing each row as a Dirichlet is assumed.
  from_mild: {distribution: dirichlet, counts: {mild: 615, moderate: 322, severe: 42, dead: 21}}
  from_moderate: {distribution: dirichlet, counts: {moderate: 608, severe: 339, dead: 53}}
  from_severe: {distribution: dirichlet, counts: {severe: 847, dead: 153}}
  p_admit_mild: {distribution: beta, events: 38, n: 1000}
  p_admit_moderate: {distribution: beta, events: 110, n: 1000}
  p_admit_severe: {distribution: beta, events: 259, n: 1000}

  # Unit costs
  c_programme: 1000
  c_travel: 61
  c_medication: 1034
  c_nursing_home_day: 122
  c_neurologist_visit: 180
  c_interval_care_day: 122
  c_day_care_day: 59
  c_home_nursing_visit: 36
  c_home_help_visit: 35
  c_meal: 5

  # Yearly use of community services. The standard error is half the mean; a gamma for every item is assumed.
  neurologist_visits_mild: {distribution: gamma, mean: 2, se: 1}
  neurologist_visits_moderate: {distribution: gamma, mean: 4, se: 2}
  neurologist_visits_severe: {distribution: gamma, mean: 2, se: 1}
  interval_care_days_mild: {distribution: gamma, mean: 31, se: 15.5}
  interval_care_days_moderate: {distribution: gamma, mean: 50, se: 25}
  interval_care_days_severe: {distribution: gamma, mean: 85, se: 42.5}
  day_care_days_mild: {distribution: gamma, mean: 43, se: 21.5}
  day_care_days_moderate: {distribution: gamma, mean: 5, se: 2.5}
  day_care_days_severe: {distribution: gamma, mean: 3.5, se: 1.75}
  home_nursing_visits_mild: {distribution: gamma, mean: 28, se: 14}
  home_nursing_visits_moderate: {distribution: gamma, mean: 18, se: 9}
  home_nursing_visits_severe: {distribution: gamma, mean: 5.5, se: 2.75}
  home_help_visits_mild: {distribution: gamma, mean: 211, se: 105.5}
  home_help_visits_moderate: {distribution: gamma, mean: 300, se: 150}
  home_help_visits_severe: {distribution: gamma, mean: 37, se: 18.5}
  meals_mild: {distribution: gamma, mean: 47, se: 23.5}
  meals_moderate: {distribution: gamma, mean: 38, se: 19}
  meals_severe: {distribution: gamma, mean: 5, se: 2.5}

  # Every utility is assumed: weights commonly attributed to Neumann et al. (1999), not checked against that paper.
  se_utility: 0.2 / 3.92
  u_patient_mild_community: {distribution: normal, mean: 0.68, se: se_utility, source: assumed}
  u_patient_moderate_community: {distribution: normal, mean: 0.54, se: se_utility, source: assumed}
  u_patient_severe_community: {distribution: normal, mean: 0.37, se: se_utility, source: assumed}
  u_patient_mild_nursing_home: {distribution: normal, mean: 0.71, se: se_utility, source: assumed}
  u_patient_moderate_nursing_home: {distribution: normal, mean: 0.48, se: se_utility, source: assumed}
  u_patient_severe_nursing_home: {distribution: normal, mean: 0.31, se: se_utility, source: assumed}
  u_caregiver_mild_community: {distribution: normal, mean: 0.86, se: se_utility, source: assumed}
  u_caregiver_moderate_community: {distribution: normal, mean: 0.86, se: se_utility, source: assumed}
  u_caregiver_severe_community: {distribution: normal, mean: 0.86, se: se_utility, source: assumed}
  u_caregiver_mild_nursing_home: {distribution: normal, mean: 0.86, se: se_utility, source: assumed}
  u_caregiver_moderate_nursing_home: {distribution: normal, mean: 0.88, se: se_utility, source: assumed}
  u_caregiver_severe_nursing_home: {distribution: normal, mean: 0.88, se: se_utility, source: assumed}

variables:
  c_nursing_home: 365 * c_nursing_home_day   # assumed to replace all community services
  c_community_mild: >-
    c_neurologist_visit * neurologist_visits_mild + c_interval_care_day * interval_care_days_mild
    + c_day_care_day * day_care_days_mild + c_home_nursing_visit * home_nursing_visits_mild
    + c_home_help_visit * home_help_visits_mild + c_meal * meals_mild
  c_community_moderate: >-
    c_neurologist_visit * neurologist_visits_moderate + c_interval_care_day * interval_care_days_moderate
    + c_day_care_day * day_care_days_moderate + c_home_nursing_visit * home_nursing_visits_moderate
    + c_home_help_visit * home_help_visits_moderate + c_meal * meals_moderate
  c_community_severe: >-
    c_neurologist_visit * neurologist_visits_severe + c_interval_care_day * interval_care_days_severe
    + c_day_care_day * day_care_days_severe + c_home_nursing_visit * home_nursing_visits_severe
    + c_home_help_visit * home_help_visits_severe + c_meal * meals_severe
  # Assumed: admission follows the stage at the start of the year, and is independent of progression among survivors.
  admit_mild: p_admit_mild * admission_ratio
  admit_moderate: p_admit_moderate * admission_ratio
  admit_severe: p_admit_severe * admission_ratio

structure:
  type: markov
  cycle: 1 year
  counting: end           # assumed
  start: mild_community   # assumed
  states:
    mild_community:
      per_year:
        care_cost: c_community_mild + c_medication
        programme_cost: c_support
        patient_qaly: u_patient_mild_community
        caregiver_qaly: u_caregiver_mild_community
      to:
        moderate_community: from_mild.moderate * (1 - admit_mild)
        severe_community: from_mild.severe * (1 - admit_mild)
        mild_nursing_home: from_mild.mild * admit_mild
        moderate_nursing_home: from_mild.moderate * admit_mild
        severe_nursing_home: from_mild.severe * admit_mild
        dead: from_mild.dead
    moderate_community:
      per_year:
        care_cost: c_community_moderate + c_medication
        programme_cost: c_support
        patient_qaly: u_patient_moderate_community
        caregiver_qaly: u_caregiver_moderate_community
      to:
        severe_community: from_moderate.severe * (1 - admit_moderate)
        moderate_nursing_home: from_moderate.moderate * admit_moderate
        severe_nursing_home: from_moderate.severe * admit_moderate
        dead: from_moderate.dead
    severe_community:
      per_year:
        care_cost: c_community_severe + c_medication
        programme_cost: c_support
        patient_qaly: u_patient_severe_community
        caregiver_qaly: u_caregiver_severe_community
      to:
        severe_nursing_home: from_severe.severe * admit_severe
        dead: from_severe.dead
    mild_nursing_home:
      per_year:
        care_cost: c_nursing_home + c_medication
        patient_qaly: u_patient_mild_nursing_home
        caregiver_qaly: u_caregiver_mild_nursing_home
      to:
        moderate_nursing_home: from_mild.moderate
        severe_nursing_home: from_mild.severe
        dead: from_mild.dead
    moderate_nursing_home:
      per_year:
        care_cost: c_nursing_home + c_medication
        patient_qaly: u_patient_moderate_nursing_home
        caregiver_qaly: u_caregiver_moderate_nursing_home
      to:
        severe_nursing_home: from_moderate.severe
        dead: from_moderate.dead
    severe_nursing_home:
      per_year:
        care_cost: c_nursing_home + c_medication
        patient_qaly: u_patient_severe_nursing_home
        caregiver_qaly: u_caregiver_severe_nursing_home
      to:
        dead: from_severe.dead
    dead: {}   # assumed: the caregiver's QALYs stop too

analyses:
  psa: {draws: 10000}

scenarios:
  count_at_start:
    structure.counting: start
  with_caregivers:
    decision.effect: [patient_qaly, caregiver_qaly]
