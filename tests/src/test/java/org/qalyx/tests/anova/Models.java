package org.qalyx.tests.anova;

/** Models whose variances are known. */
final class Models {
    /** The incremental net benefit has mean 500, and an sd of 1,000 between draws and of 5,000 between patients. */
    static final String NOISY = """
format: 1
name: Known variances
horizon: 1 year
outcomes: {cost: {}, qaly: {}}
decision: {threshold: 20000, thresholds: [0, 20000, 40000]}
strategies:
  old: {price: 0, benefit: 0}
  new: {price: 1500, benefit: gain}
parameters:
  mean_gain: {distribution: normal, mean: 0.1, se: 0.05}
  spread: 0.25
structure:
  type: microsim
  cycle: 1 year
  patients: 25
  attributes:
    gain: {distribution: normal, mean: mean_gain, sd: spread}
    background: {distribution: normal, mean: 9000, sd: 3000}
  start: alive
  states:
    alive: {on_entry: {cost: price + background, qaly: benefit}}
""";

    /** Phi(0.5). */
    static final double PROBABILITY = 0.6914624613;
    /** 1000 (phi(0.5) - 0.5 (1 - Phi(0.5))). */
    static final double EVPI = 197.7965574;

    private Models() {}
}
