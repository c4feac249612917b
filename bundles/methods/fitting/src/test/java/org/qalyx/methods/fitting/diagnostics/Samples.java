package org.qalyx.methods.fitting.diagnostics;

import java.util.Arrays;
import java.util.Objects;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.SurvivalData;

/** Data for the tests of diagnostics. */
final class Samples {
    /** Weeks in remission on 6-MP, negative if censored: Freireich et al. (1963), Blood 21:699. */
    static final double[] TREATED = {
        6, 6, 6, -6, 7, -9, 10, -10, -11, 13, 16, -17, -19, -20, 22, 23, -25, -32, -32, -34, -35
    };

    static final double[] PLACEBO = {1, 1, 2, 2, 3, 4, 4, 5, 5, 8, 8, 8, 8, 11, 11, 12, 12, 15, 17, 22, 23};

    private Samples() {}

    static SurvivalData of(double... signed) {
        boolean[] events = new boolean[signed.length];
        double[] weights = new double[signed.length];
        for (int i = 0; i < signed.length; i++) {
            events[i] = signed[i] >= 0;
            weights[i] = 1;
        }
        return new SurvivalData(
                new double[signed.length], Arrays.stream(signed).map(Math::abs).toArray(), events, weights);
    }

    static double number(Result result, String key) {
        return ((Number) Objects.requireNonNull(result.values().get(key))).doubleValue();
    }
}
