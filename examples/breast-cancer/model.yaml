format: 1
name: Adjuvant chemotherapy for early breast cancer (Markov model)
description: >
  Tamoxifen with or without chemotherapy after surgery, for postmenopausal women with node-positive disease. A cohort
  moves in monthly cycles. des.yaml follows individual women on the same evidence. This is a reconstruction and not a
  replication, since the source omits several inputs. Not for clinical use.
source: >
  Karnon J, Economic Evaluation of Health Care Technologies: A Comparison of Alternative Decision Modelling Techniques,
  PhD thesis, Brunel University 2001, section 6.3

include: parameters.yaml

variables:
  treating:
    label: The six months of treatment and its toxicity
    value: cycle <= 6
    source: Table 6.1; the timing of toxicity costs is assumed
  chemo_price: chemotherapy * c_chemo
  p_progress:
    label: Monthly probability that remission ends
    description: A constant hazard with the observed mean. Nobody is cured.
    value: 1 - exp(-1 / months_remission)

structure:
  type: markov
  cycle: 1 month
  counting: half-cycle
  discount_at: start
  start: surgery

  nodes:
    # A cohort's states cannot overlap, so the mildest toxicity is trimmed when the three add up to more than 1.
    surgery:
      to:
        free_major: p_major
        free_grade34: p_grade34
        free_grade12: min(p_grade12, 1 - p_major - p_grade34)
        free_no_toxicity: rest
    first_event:
      to:
        local: p_local / p_any
        soft_tissue: p_soft / p_any
        bone: p_bone / p_any
        visceral: p_visceral / p_any
        dead: rest
    progression:
      source: assumed to be the mix of first events, without locoregional relapse
      to:
        soft_tissue: p_soft / p_distant_or_dead
        bone: p_bone / p_distant_or_dead
        visceral: p_visceral / p_distant_or_dead
        dead: rest

  states:
    # Disease-free, by worst toxicity. The four have the same risks, and after six months the same costs and utility.
    free_major:
      on_entry: {cost: c_major}
      per_cycle: {cost: "c_free + chemo_price * lookup(course.major, cycle)"}
      per_year: {qaly: "if(treating, u_major, u_free)", life_years: 1}
      to: &disease_free_exits
        first_event: {curve: first_event_free}
        dead: {curve: death_after_trials}
    free_grade34:
      per_cycle: {cost: "c_free + chemo_price * lookup(course.grade34, cycle) + treating * c_grade34"}
      per_year: {qaly: "if(treating, u_grade34, u_free)", life_years: 1}
      to: *disease_free_exits
    free_grade12:
      per_cycle: {cost: "c_free + chemo_price * lookup(course.milder, cycle) + treating * c_grade12"}
      per_year: {qaly: "if(treating, u_grade12, u_free)", life_years: 1}
      to: *disease_free_exits
    free_no_toxicity:
      per_cycle: {cost: "c_free + chemo_price * lookup(course.milder, cycle)"}
      per_year: {qaly: u_free, life_years: 1}
      to: *disease_free_exits

    local:
      label: Locoregional relapse
      per_cycle: {cost: c_local}
      per_year: {qaly: u_local, life_years: 1}
      to: {progression: p_progress, remission: rest}
    remission:
      per_cycle: {cost: c_remission}
      per_year: {qaly: u_remission, life_years: 1}
      to: {progression: p_progress}

    # Metastases.
    soft_tissue:
      per_cycle: {cost: c_soft}
      per_year: {qaly: u_metastases, life_years: 1}
      to: {dead: {rate: 12 / months_soft}}
    bone:
      per_cycle: {cost: c_bone}
      per_year: {qaly: u_metastases, life_years: 1}
      to: {dead: {rate: 12 / months_bone}}
    visceral:
      per_cycle: {cost: c_visceral}
      per_year: {qaly: u_metastases, life_years: 1}
      to: {dead: {rate: 12 / months_visceral}}
    dead: {}

analyses:
  psa: {draws: 10000}
