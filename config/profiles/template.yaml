# Copy this file to NAME.yaml in this folder. A model chooses it with 'profile: NAME'.
# Every key is optional, and every figure here is made up.
name: Template of a reference case
source: The guidance that states these figures, with its section
date: 2026-12-21 # when they were last compared with it

# For the outcomes that make up the decision's cost and its effect.
discount: {cost: 3%, effect: 3%}
currency: EUR

# The threshold of a model that states none, and those that are no departure.
threshold: 30000
threshold_range: [20000, 50000]

# Dotted paths, as --set takes them. Each applies where the model has the entry above it and does not state this one.
defaults:
  analyses.psa.draws: 10000
  analyses.psa.sampler: sobol

# The types of analysis that a model must have.
analyses: [psa, one-way]
