package org.qalyx.methods.fitting;

import java.util.concurrent.CancellationException;
import org.qalyx.api.InputException;

/** The log-likelihood of a sample, as a function of the working coefficients with standardised terms. */
record Likelihood(Layout layout, Sample sample) {
    /** Returns the log-likelihood, or minus infinity where there is none. */
    double at(double[] working) {
        return total(byStratum(working));
    }

    double[] byStratum(double[] working) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        double[] parts = new double[sample.strata().size()];
        for (int s = 0; s < parts.length; s++) {
            parts[s] = of(sample.strata().get(s), working);
        }
        return parts;
    }

    static double total(double[] parts) {
        double sum = 0;
        for (double part : parts) {
            sum += part;
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    private double of(Stratum stratum, double[] working) {
        double[] natural = layout.natural(working, layout.shift(working, stratum.terms()));
        try {
            return layout.allows(natural) ? stratum.logLikelihood(layout.curve(natural, working)) : Double.NaN;
        } catch (InputException refused) {
            // The family does not allow these values, so the search must look elsewhere.
            return Double.NaN;
        }
    }
}
