package org.qalyx.methods.longterm.waiting;

import java.util.Arrays;
import org.qalyx.core.numerics.Summary;

/**
 * The probability that the revealed values favour adoption.
 *
 * @param error its Monte Carlo error
 * @param close the share of revealed values whose mean net benefit is within Monte Carlo error of zero
 */
record Chance(String method, double value, double error, double close) {
    static Chance stated(double value) {
        return new Chance("stated", value, 0, 0);
    }

    /** Counts the draws with a positive expected net benefit, given what each reveals. */
    static Chance of(String method, double[] expected, int replicates, double close) {
        double[] favours = Arrays.stream(expected).map(lead -> lead > 0 ? 1 : 0).toArray();
        Summary summary = Summary.of(favours, replicates);
        return new Chance(method, summary.mean(), summary.error().orElse(0), close);
    }
}
