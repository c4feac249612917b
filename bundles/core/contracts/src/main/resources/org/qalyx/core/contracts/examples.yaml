# Examples for the standard methods whose arguments cannot be made up, or whose defaults are slow. All data are invented.
model_type:
  tree:
    start: treated
    nodes:
      treated: {on_entry: {cost: price}, to: {dead: risk, alive: rest}}
      alive: {on_entry: {qaly: utility}}
      dead: {}
  markov:
    cycle: 1 year
    start: alive
    states: &states
      alive: {per_year: {cost: price, qaly: utility}, to: {ill: {rate: risk}, dead: {rate: death_rate}}}
      ill: {per_year: {qaly: utility / 2}, to: {dead: {curve: untreated, clock: state}}}
      dead: {}
  microsim: &patients {cycle: 1 year, patients: 20, start: alive, states: *states}
  des: *patients
  partitioned-survival:
    cycle: 1 year
    states: {alive: {until: overall, per_year: {cost: price, qaly: utility}}, dead: {}}
distribution:
  beta: {alpha: 2, beta: 5}
  dirichlet: {counts: {a: 3, b: 0.5, c: 12}}
  discrete: {values: [1, 2, 5], weights: [3, 1, 2]}
  draws: {file: studies.csv, select: [effect, se]}
  estimates: {data: studies.csv, kind: cost, value: effect, n: n}
  experts: {values: [1, 2, 3], experts: {first: {marks: [1, 2, 1]}, second: {marks: [0, 1, 3]}}}
  gamma: {shape: 0.7, rate: 2}
  lognormal: {meanlog: 0.2, sdlog: 1}
  multivariate-normal: {mean: {a: 1, b: 2}, covariance: [[1, 0.5], [0.5, 2]]}
  normal: {mean: 1, se: 2}
  plausible-bounds: {mean: 0.4, bounds: [0.1, 0.8]}
  pooled-counts: {data: studies.csv, events: events, n: n}
  pooled-mean: {data: studies.csv, kind: cost, mean: effect, se: se, n: n}
  synthesis: {data: studies.csv, effect: effect, se: se, use: pooled, scale: analysis}
  triangular: {min: 1, mode: 2, max: 5}
  uniform: {min: 1, max: 5}
survival_family:
  kaplan-meier: {times: [1, 2, 4], survival: [0.8, 0.5, 0.3]}
  life-table:
    rates: deaths.rate
    age: 62
    in_model: {tables.deaths: {columns: [age, rate], rows: [[60, 0.01], [70, 0.03], [80, 0.1]]}}
  piecewise-exponential: {breaks: [1, 3], rates: [0.2, 0.5, 0.1]}
  spline: {gamma: [-1, 1.2, 0.02], knots: [-2, 0, 2]}
survival_fitter:
  bayes: {data: &times {file: patients.csv, time: time, event: event}, chains: 2, warmup: 200, iterations: 500}
  maximum-likelihood: {family: weibull, data: *times}
  pooled-intervals:
    family: piecewise-exponential
    data: {file: survival.csv, study: study, time: time, survival: survival, n: n}
extrapolation:
  anchor: {time: 8, survival: 0.3}
  blend: {with: 0.3, weight: 0.5}
  bound: {min: 0.12}
  interpolate: {points: [[4, 0.2], [6, 0.1]]}
  revert: {to: 1, after: 1, over: 3}
  scale: {by: 1.5}
temporal_uncertainty:
  choice: {options: {lasts: {weight: 2, extrapolation: hold}, ends: {weight: 1, extrapolation: {method: revert, to: 1}}}}
  envelope: {low: hold, high: {method: revert, to: 1}}
analysis:
  anova: {draws: 20, patients: 20, in_model: {structure.type: microsim, structure.patients: 5}}
  cross-check: {engines: [markov, microsim], patients: 100}
  enbs: {study: &study {design: binomial, parameter: risk}, fixed_cost: 1000, cost_per_patient: 10, duration: 1, sizes: [20, 50]}
  evsi: {study: *study, sizes: [20]}
  psa: {draws: 200}
  extrapolations: {inputs: {effect: {lasts: hold, ends: {method: revert, to: 1}}}}
  one-way: {parameters: [hr], points: 3}
  threshold: {parameter: hr, points: 5}
  two-way: {parameters: [risk, hr], points: 3}
  validation: {targets: {alive: {in: alive, strategy: old, time: 1, value: 0.82, se: 0.05}}}
  value-of-waiting: {reveal_after: 3, investment: 1000, outer: 20, inner: 20}
evppi_estimator:
  nested: {outer: 600, inner: 16}
evsi_estimator:
  moment-matching: {studies: 50}
  nested: {outer: 600, inner: 16}
  normal: {draws: 1000}
study_design:
  binary-trial: {control: p, odds_ratio: ratio}
  normal: {parameter: x, sd: 2}
  survival-follow-up: {family: exponential, rate: r, hazard_ratio: hr, from: 1, to: 3}
  survival-trial: {family: exponential, rate: r, hazard_ratio: hr, follow_up: 3}
synthesis_method:
  network-fixed: &chains {chains: 2, warmup: 200, iterations: 500}
  network-random: *chains
tool:
  fit: {data: patients.csv, time: time, event: event, family: weibull}
  new: {type: markov, file: $scratch/model.yaml}
  reconstruct: {curve: survival.csv, patients: 100}
  schema: {file: $scratch/schema.json}
  synthesize: {data: studies.csv, effect: effect, se: se}
  voi: {psa_file: psa.csv, threshold: 1000}
