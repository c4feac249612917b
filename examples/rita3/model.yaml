format: 1
name: Early intervention in acute coronary syndrome (RITA-3)
description: >
  Early angiography and revascularisation against conservative care, in five risk groups. The trial lasted five years
  and the model runs for sixty. The base case makes the original model's assumptions about the years between; the
  probabilistic analysis draws six temporal parameters as well, as Mahon's updated model does. This is a calibrated
  reconstruction and not a replication, since the sources omit several inputs. Not for clinical use.
source: >
  Mahon R, Temporal Uncertainty in Cost-Effectiveness Decision Models, PhD thesis, University of York 2014, chapter 4;
  Henriksson M et al., Heart 2008;94:717-23

# Inputs that the sources do not give are marked:
#   assumed      a plausible value
#   calibrated   tuned to Mahon's Table 10, so agreement with that table proves nothing
#   borrowed     from another regression in the same source
# No covariances are published, so all coefficients are drawn independently. Reward timing, the order of competing
# risks and the use of age at entry for fatality are assumed too.

horizon: 60 years
outcomes:
  cost: {discount: 3.5%}
  qaly: {discount: 3.5%}
decision: {threshold: 20000, currency: GBP}

strategies:
  conservative: {label: Conservative care, treat: 0, treatment_ratio: 1}
  early: {label: Early intervention, treat: 1, treatment_ratio: effect}

# Mahon 2014 Appendix 2. The covariates are those at entry; lbbb is left bundle branch block.
subgroups:
  group_1:  {share: 25%,   age: 45, male: 0, diabetes: 0, previous_mi: 0, smoker: 0, pulse: 72, st_depression: 0, angina: 1, lbbb: 0}
  group_2:  {share: 25%,   age: 52, male: 1, diabetes: 0, previous_mi: 0, smoker: 1, pulse: 82, st_depression: 0, angina: 0, lbbb: 0}
  group_3:  {share: 25%,   age: 52, male: 1, diabetes: 0, previous_mi: 1, smoker: 0, pulse: 82, st_depression: 1, angina: 1, lbbb: 0}
  group_4a: {share: 12.5%, age: 61, male: 1, diabetes: 0, previous_mi: 1, smoker: 1, pulse: 87, st_depression: 1, angina: 0, lbbb: 0}
  group_4b: {share: 12.5%, age: 66, male: 1, diabetes: 1, previous_mi: 1, smoker: 0, pulse: 97, st_depression: 1, angina: 0, lbbb: 0}

parameters:
  # An event is an infarction or a cardiovascular death.
  hr_early: {distribution: lognormal, median: 0.621, ci: [0.464, 0.830], source: Henriksson 2008 Table 1}
  hr_age_group: {distribution: lognormal, median: 1.777, ci: [1.499, 2.108], source: Henriksson 2008 Table 1}
  weibull_shape: {distribution: lognormal, median: 0.579, ci: [0.505, 0.664], source: Henriksson 2008 Table 1}
  weibull_constant: {value: -4.34, source: calibrated}

  c_early:
    label: Extra cost of the first hospital stay
    description: Costs that both strategies share in that stay are left out, so total costs are too low.
    distribution: normal
    mean: 5660
    se: 150
    source: mean calibrated; se assumed

  gain_month4: {distribution: normal, mean: 0.0384, se: 0.0168, source: Mahon 2014 Table 36}
  gain_month12: {distribution: normal, mean: 0.0177, se: 0.0154, source: Mahon 2014 Table 36}

  extra_years: {label: Years for which the effect outlasts the trial before it stops, value: 0}

  # Three of the six temporal parameters. The others are the choices under 'variables': effect.choice,
  # utility_gain.choice and old_age.choice. Each base value is the original model's.
  beta_age:
    label: Log hazard ratio per age group after the trial
    distribution: beta
    alpha: 2.235
    beta: 1.652
    base: log(1.777)
    source: Mahon 2014 section 4.2.3.5; that it acts on the whole age group is assumed
  # These two can act within the first five years, so they are tagged here and not through 'evidence'.
  cost_step:
    label: Rise in yearly cost per age group
    distribution: gamma
    shape: 12.92
    scale: 57.02
    base: 0
    temporal: true
    source: Mahon 2014 section 4.4.3.2.1
  recovery:
    label: Whether utility recovers from the fifth year after an infarction
    distribution: discrete
    values: [0, 1]
    weights: [1, 1]
    base: 0
    temporal: true
    source: Mahon 2014 section 4.5.3.2.2

equations:
  p_index_event:
    label: Probability of an event during the first hospital stay
    source: Henriksson 2008 Table 1
    link: logit
    coefficients:
      constant: {value: -4.62, source: assumed}
    ratios:
      age_group: {distribution: lognormal, median: 1.731, ci: [1.262, 2.374]}
      angina: {distribution: lognormal, median: 1.893, ci: [1.086, 3.299]}
      treat: {distribution: lognormal, median: 1.520, ci: [0.864, 2.675]}

  risk:
    label: Hazard ratio of a later event, apart from age and treatment
    source: Henriksson 2008 Table 1
    link: log
    ratios:
      diabetes: {distribution: lognormal, median: 1.905, ci: [1.359, 2.672]}
      previous_mi: {distribution: lognormal, median: 1.471, ci: [1.087, 1.990]}
      smoker: {distribution: lognormal, median: 1.651, ci: [1.207, 2.258]}
      pulse_steps: {distribution: lognormal, median: 1.062, ci: [1.012, 1.114]}
      st_depression: {distribution: lognormal, median: 1.423, ci: [1.067, 1.913]}
      angina: {distribution: lognormal, median: 1.323, ci: [0.988, 1.771]}
      male: {distribution: lognormal, median: 1.372, ci: [1.007, 1.869]}
      lbbb: {distribution: lognormal, median: 1.977, ci: [1.169, 3.344]}
    covariates:
      pulse_steps: (pulse - 72) / 5   # the origin of 72 is assumed, and calibrated with weibull_constant

  p_nonfatal:
    label: Probability that an event is not fatal
    source: Henriksson 2008 Table 1
    link: logit
    coefficients:
      constant: {value: 0.19, source: assumed}
    ratios:
      age_group: {distribution: lognormal, median: 0.699, ci: [0.520, 0.941]}
      previous_mi: {distribution: lognormal, median: 0.492, ci: [0.286, 0.847]}
      index_stay: {distribution: lognormal, median: 3.040, ci: [1.614, 5.726]}
    covariates: {index_stay: 0}

  care_cost:
    label: Yearly cost of care
    source: Mahon 2014 Table 26
    coefficients:
      constant: {distribution: normal, mean: 2735, ci: [2249, 3220]}
      recent_mi: {distribution: normal, mean: 5467, ci: [3890, 7044]}
      treat: {distribution: normal, mean: -1106, ci: [-1562, -650]}
      male: {distribution: normal, mean: 586, ci: [111, 1061]}
      angina: {distribution: normal, mean: 1034, ci: [550, 1518]}
      previous_mi: {distribution: normal, mean: 724, ci: [210, 1239]}
    covariates:
      treat: if(cycle == 1, treat, 1)   # after the first year, both strategies cost what early intervention does

  utility_at_entry:
    source: Henriksson 2008 Table 3
    coefficients:
      constant: {value: 0.69017, source: assumed; solved so that group 3 has the published 0.58097}
      previous_mi: {distribution: normal, mean: -0.044, se: 0.016}
      st_depression: {distribution: normal, mean: -0.066, se: 0.015}
      angina: {distribution: normal, mean: -0.074, se: 0.015}
      male: {distribution: normal, mean: 0.0748, se: 0.0148, source: borrowed from Mahon 2014 Table 41}
      diabetes: {distribution: normal, mean: -0.0524, se: 0.0209, source: borrowed from Mahon 2014 Table 41}

  utility_change:
    label: Change in utility since entry
    source: Mahon 2014 Table 36; its use in every state and year is assumed
    coefficients:
      constant: {distribution: normal, mean: 0.0442, se: 0.0126}
      month12: {distribution: normal, mean: 0.0383, se: 0.0076}
      previous_mi: {distribution: normal, mean: -0.0097, se: 0.0156}
      recent_mi: {distribution: normal, mean: -0.0353, se: 0.0220}
    covariates: {month12: 1}

tables:
  mortality:
    file: assumed-life-table.csv
    description: Yearly rates of death from other causes. Not an official life table.
    source: >
      assumed, with its level calibrated: 0.00195 exp(0.096 (age - 50)) for men and 0.00145 exp(0.094 (age - 50)) for women

curves:
  baseline:
    label: Time to an event at the reference covariates
    family: weibull-ph
    shape: weibull_shape
    scale: exp(weibull_constant)
    evidence: 5 years
    extrapolation: {method: hold, window: 1 year}

variables:
  # What happens after the evidence ends
  effect:
    label: Hazard ratio of early intervention
    source: Mahon 2014 section 4.3.3.2.1; the form of waning is assumed
    value: hr_early
    evidence: 5 years
    uncertainty:
      method: choice
      base: stops
      options:
        stops: {weight: 1, extrapolation: {method: revert, to: 1, after: extra_years}}
        continues: {weight: 1, extrapolation: {method: continue}}
        wanes: {weight: 1, extrapolation: {method: trend, rate: 5%, limit: 1, step: 1 year}}
  age_effect:
    label: Log hazard ratio per age group
    value: log(hr_age_group)
    evidence: 5 years
    extrapolation: {method: revert, to: beta_age}
  utility_gain:
    label: Gain in utility from early intervention, until an event
    source: Mahon 2014 section 4.5.3.2.1; that its five years follow the first is assumed
    value: if(time < 1, (gain_month4 + gain_month12) / 2, gain_month12)
    evidence: 1 year
    uncertainty:
      method: choice
      base: stops
      options:
        stops: {weight: 1, extrapolation: {method: revert, to: 0}}
        five_years: {weight: 1, extrapolation: {method: revert, to: 0, after: 5 years}}
        lifelong: {weight: 1, extrapolation: {method: continue}}
  old_age:
    label: Multiplier of utility in old age
    source: Mahon 2014 section 4.5.3.2.2; the decline of 1% a year from 75 is assumed
    value: 1
    evidence: 5 years
    uncertainty:
      method: choice
      base: steady
      options:
        steady: {weight: 1, extrapolation: {method: continue}}
        declines: {weight: 1, extrapolation: {method: scale, by: '0.99 ^ max(age + time - 74, 0)'}}

  # Age groups are 0 under 60, then one a decade, up to 4 from 90.
  age_group: min(max(floor((age - 50) / 10), 0), 4)
  age_group_now: age_group(age = age + time)
  other_death_rate: if(male, lookup(mortality.men, age + time), lookup(mortality.women, age + time))

  # As they are before any event. The states after an infarction call them with other covariates.
  recent_mi: 0
  years_at_risk: time
  hazard_ratio: risk * exp(age_effect * age_group_now) * treatment_ratio
  p_event: 1 - (1 - probability(baseline, years_at_risk, years_at_risk + dt)) ^ hazard_ratio
  yearly_cost: care_cost + cost_step * age_group_now

structure:
  type: markov
  cycle: 1 year
  counting: start
  start: index_stay
  nodes:
    index_stay:
      label: First hospital stay
      on_entry: {cost: treat * c_early}
      to: {index_event: p_index_event, no_event: rest}
    index_event:
      to: {post_mi: p_nonfatal(index_stay = 1), dead_cardiovascular: rest}
    first_event:
      to: {post_mi: p_nonfatal, dead_cardiovascular: rest}
    further_event:
      to: {post_mi: p_nonfatal(previous_mi = 1), dead_cardiovascular: rest}
  # Rates act before probabilities, so events befall those who survive other causes.
  states:
    no_event:
      per_year:
        cost: yearly_cost
        qaly: (utility_at_entry + utility_change + treat * utility_gain) * old_age
      to:
        dead_other: {rate: other_death_rate}
        first_event: p_event
    post_mi:
      label: First four years after an infarction
      description: An infarction restarts the baseline hazard and ends the effect of treatment.
      per_year:
        cost: yearly_cost(previous_mi = 1, recent_mi = state_cycle == 1)
        qaly: (utility_at_entry + utility_change(previous_mi = 1, recent_mi = state_cycle == 1)) * old_age
      to:
        dead_other: {rate: other_death_rate}
        further_event: p_event(previous_mi = 1, treatment_ratio = 1, years_at_risk = state_time)
        late_post_mi: {after: 4 years}
    late_post_mi:
      label: Fifth and later years after an infarction
      description: The baseline hazard stays at that of the fifth year.
      per_year:
        cost: yearly_cost(previous_mi = 1)
        qaly: (utility_at_entry + if(recovery, utility_change, utility_change(previous_mi = 1))) * old_age
      to:
        dead_other: {rate: other_death_rate}
        further_event: p_event(previous_mi = 1, treatment_ratio = 1, years_at_risk = 4)
    dead_cardiovascular: {}
    dead_other: {}

analyses:
  psa: {draws: 1000}
  net-benefit-over-time: {evidence: 5 years}

scenarios:
  # No temporal uncertainty, and the trial's effect of age for life.
  original:
    parameters.beta_age: log(hr_age_group)
    pin: {effect.choice: stops, utility_gain.choice: stops, old_age.choice: steady, cost_step: 0, recovery: 0}

  # Frees the six temporal parameters one after another, and shows what each does to the decision.
  audit:
    analyses.temporal-audit:
      order: [beta_age, effect.choice, cost_step, utility_gain.choice, recovery, old_age.choice]

  # One setting each. The base case keeps the others as in the original model.
  no_age_effect: {pin.beta_age: 0}
  strong_age_effect: {pin.beta_age: 0.95}
  effect_continues: {pin.effect.choice: continues}
  effect_wanes: {pin.effect.choice: wanes}
  one_extra_year: {pin.effect.choice: stops, parameters.extra_years.value: 1}
  two_extra_years: {pin.effect.choice: stops, parameters.extra_years.value: 2}
  five_year_gain: {pin.utility_gain.choice: five_years}
  lifelong_gain: {pin.utility_gain.choice: lifelong}
  costs_rise_with_age: {pin.cost_step: 737}
  utility_recovers: {pin.recovery: 1}
  utility_declines: {pin.old_age.choice: declines}
