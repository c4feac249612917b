# Martikainen J (2008). Application of Decision-Analytic Modelling in Health Economic Evaluations.
# Kuopio University Publications E 152, section 6.3. README.md says what is assumed and what is not reproduced.
format: 1
name: Plant stanol ester spread
description: A Bayesian meta-analysis feeds a small coronary model for men aged 60. The standard errors and all risks are assumed.
outcomes: {cost: {discount: 3.5%}, qaly: {discount: 3.5%}}
horizon: 40 years
decision: {threshold: 20000, currency: EUR}

strategies:
  usual_spread: {price: 0, relative_risk: 1}
  stanol_spread: {price: c_spread, relative_risk: exp(-log_risk_per_mmol * reduction)}

parameters:
  reduction:
    description: The fall in total cholesterol, in mmol/l.
    source: Martikainen 2008, table 11 and its priors; the standard errors are assumed
    distribution: synthesis
    data: stanol-alone.csv
    effect: reduction
    se: assumed_se
    measure: mean-difference
    method: {method: bayes, prior_sd: 1000, tau_prior: gamma, precision_shape: 0.001, precision_rate: 0.001}
    use: pooled
    scale: natural

  c_spread: {value: 97, description: Extra cost a year, source: Martikainen 2008}
  c_medicines: {value: 239, description: A year after an event, source: Martikainen 2008}
  event_disutility: {value: 0.078, description: Fades over 12 months, source: Martikainen 2008}

  log_risk_per_mmol: {distribution: normal, mean: 0.25, se: 0.05, source: assumed}
  event_rate_at_60: {distribution: gamma, mean: 0.012, se: 0.002, source: assumed}
  death_rate_at_60: {value: 0.008, description: From other causes, source: assumed}
  extra_death_rate: {distribution: gamma, mean: 0.03, se: 0.006, description: After an event, source: assumed}
  p_fatal: {distribution: beta, mean: 0.35, se: 0.04, source: assumed}
  c_event: {distribution: gamma, mean: 6000, se: 1000, source: assumed}
  u_well: {value: 0.85, source: assumed}

variables:
  # Assumed: the event rate grows by 5% a year, and other deaths by 9%.
  event_rate: event_rate_at_60 * 1.05 ^ (cycle - 1) * relative_risk
  death_rate: death_rate_at_60 * 1.09 ^ (cycle - 1)
  p_leave: 1 - exp(-event_rate - death_rate)

structure:
  type: markov
  cycle: 1 year
  counting: end
  start: well
  states:
    well:
      per_year: {cost: price, qaly: u_well}
      to:
        first_year: p_leave * event_rate * (1 - p_fatal) / (event_rate + death_rate)
        dead: p_leave * (event_rate * p_fatal + death_rate) / (event_rate + death_rate)
    first_year:
      label: The year of a non-fatal event
      per_year: {cost: c_event + c_medicines, qaly: u_well - event_disutility / 2}
      to: {dead: 1 - exp(-death_rate - extra_death_rate), history: rest}
    history:
      label: Later years
      per_year: {cost: c_medicines, qaly: u_well}
      to: {dead: 1 - exp(-death_rate - extra_death_rate)}
    dead: {}

analyses:
  psa: {draws: 10000}

scenarios:
  new_setting:
    description: The effect in a new setting, which adds the variation between trials.
    parameters.reduction.use: predictive
  with_statin:
    description: The five trials in people who take a statin. The risks stay as they are.
    parameters.reduction.data: with-statin.csv
  default_priors:
    description: A uniform prior for tau in place of the source's gamma prior for the precision.
    parameters.reduction.method: bayes
  published_effect:
    description: The source's pooled result, typed in, with the standard error that its interval implies.
    parameters.reduction: {distribution: normal, mean: 0.362, se: 0.0255}
  research:
    description: Which parameters are worth learning, at a threshold near the ICER.
    decision.threshold: 12000
    analyses.evppi: {}
