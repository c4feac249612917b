format: 1
name: HIV, zidovudine alone or with lamivudine
description: >
  A four-state Markov cohort. Lamivudine is given for two years, and slows every kind of progression while it is taken.
source: >
  Briggs, Claxton and Sculpher, Decision Modelling for Health Economic Evaluation (OUP 2006), sections 2.3.2, 2.5 and
  4.7; after Chancellor et al., PharmacoEconomics 1997;12:54-66

horizon: 20 years
outcomes:
  cost: {discount: 6%}
  life_years: {discount: 0%}
decision:
  effect: life_years
  threshold: 10000   # assumed, for illustration
  currency: GBP

strategies:
  monotherapy:
    label: Zidovudine
    c_drugs: c_zidovudine
    risk: 1
  combination:
    label: Zidovudine and lamivudine
    c_drugs: c_zidovudine + on_lamivudine * c_lamivudine
    risk: if(on_lamivudine, rr, 1)

parameters:
  # Yearly moves on monotherapy. Each row of counts is drawn as a whole, so that it always sums to 1.
  from_a: {distribution: dirichlet, counts: {A: 1251, B: 350, C: 116, D: 17}, source: Chancellor et al. 1997}
  from_b: {distribution: dirichlet, counts: {B: 731, C: 512, D: 15}, source: Chancellor et al. 1997}
  from_c: {distribution: dirichlet, counts: {C: 1312, D: 437}, source: Chancellor et al. 1997}

  rr:
    label: Relative risk of progression with lamivudine
    distribution: lognormal
    median: 0.509
    ci: [0.365, 0.710]
    source: Chancellor et al. 1997
  years_of_lamivudine: {value: 2, source: Briggs et al. 2006}

  # Costs a year
  c_zidovudine: {value: 2278, source: Briggs et al. 2006}
  c_lamivudine: {value: 2086.50, source: Briggs et al. 2006}
  c_medical_a: {distribution: gamma, mean: 1701, se: 1701, source: Briggs et al. 2006; se assumed equal to the mean}
  c_medical_b: {distribution: gamma, mean: 1774, se: 1774, source: Briggs et al. 2006; se assumed equal to the mean}
  c_medical_c: {distribution: gamma, mean: 6948, se: 6948, source: Briggs et al. 2006; se assumed equal to the mean}
  c_community_a: {distribution: gamma, mean: 1055, se: 1055, source: Briggs et al. 2006; se assumed equal to the mean}
  c_community_b: {distribution: gamma, mean: 1278, se: 1278, source: Briggs et al. 2006; se assumed equal to the mean}
  c_community_c: {distribution: gamma, mean: 2059, se: 2059, source: Briggs et al. 2006; se assumed equal to the mean}

variables:
  on_lamivudine: time < years_of_lamivudine

structure:
  type: markov
  cycle: 1 year
  counting: end   # as in the book: move first, then count, with no half-cycle correction
  start: A
  states:
    A:
      label: CD4 count 200 to 500
      per_year: {cost: c_medical_a + c_community_a + c_drugs, life_years: 1}
      to: {B: from_a.B * risk, C: from_a.C * risk, D: from_a.D * risk}
    B:
      label: CD4 count under 200
      per_year: {cost: c_medical_b + c_community_b + c_drugs, life_years: 1}
      to: {C: from_b.C * risk, D: from_b.D * risk}
    C:
      label: AIDS
      per_year: {cost: c_medical_c + c_community_c + c_drugs, life_years: 1}
      to: {D: from_c.D * risk}
    D:
      label: Dead

analyses:
  psa: {draws: 10000}

scenarios:
  half_cycle_life_years:
    outcomes.life_years.counting: half-cycle
  lifelong_combination:
    parameters.years_of_lamivudine: 20
