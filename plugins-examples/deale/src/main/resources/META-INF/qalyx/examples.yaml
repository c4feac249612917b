# What "qalyx plugins verify" tries this plug-in on.
model_type:
  deale: {death_rate: risk, per_year: {cost: price, qaly: utility}}
