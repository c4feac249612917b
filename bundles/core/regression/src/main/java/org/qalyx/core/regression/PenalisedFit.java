package org.qalyx.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.core.numerics.Portable;

/**
 * The regression of one standardised response, with a smoothing parameter for each term chosen by restricted maximum
 * likelihood. The search is the fixed-point iteration of Schall and MacKay; a term that shrinks to nothing is dropped.
 */
final class PenalisedFit {
    private static final int MOST_STEPS = 30;
    private static final double SETTLED = 0.03;
    private static final double NO_FREEDOM = 0.02;
    /** Keeps the equations solvable when columns are collinear, or the response has no noise. */
    private static final double LEAST_RIDGE = 1e-10;

    private static final double LEAST_NOISE = 1e-12;
    private static final double FIRST_RIDGE = 1;

    private final CrossProducts products;
    private final double[] moments;
    private final double square;
    private final List<Basis.Prior> priors;
    /** By term, the variance of the noise over that of the coefficients; infinite once the term is dropped. */
    private final double[] smoothing;

    private int[] active = {};
    private double[][] inverseRoot = {};
    private double[] solution = {};
    private double noise;
    private double unexplained;

    PenalisedFit(CrossProducts products, int response, List<Basis.Prior> priors) {
        this.products = products;
        this.priors = priors;
        moments = products.moments()[response];
        square = products.squares()[response];
        smoothing = new double[priors.stream().mapToInt(Basis.Prior::term).max().orElse(Basis.FREE) + 1];
        Arrays.fill(smoothing, FIRST_RIDGE);
        double[] freedom = new double[smoothing.length];
        boolean settled = false;
        solve();
        for (int step = 0; step < MOST_STEPS && !settled; step++) {
            settled = update(freedom);
            solve();
        }
    }

    double[] coefficients() {
        return spread(solution);
    }

    /** Turns a standard normal value for each column into an error of the coefficients, as their posterior has it. */
    double[] error(double[] normals) {
        double sd = Math.sqrt(noise / products.draws());
        return spread(Dense.transposedTimes(
                inverseRoot,
                Arrays.stream(active).mapToDouble(j -> sd * normals[j]).toArray()));
    }

    /** Returns minus twice the restricted log likelihood, up to a constant, to compare bases with equal free columns. */
    double deviance() {
        double deviance = products.draws() * Portable.log(Math.max(LEAST_NOISE, unexplained));
        for (int a = 0; a < active.length; a++) {
            deviance -= 2 * Portable.log(inverseRoot[a][a]) + Portable.log(ridge(active[a]));
        }
        return deviance;
    }

    private void solve() {
        active = IntStream.range(0, priors.size())
                .filter(j -> Double.isFinite(ridge(j)))
                .toArray();
        double[][] system = new double[active.length][];
        double[] right = new double[active.length];
        for (int a = 0; a < active.length; a++) {
            double[] row = products.gram()[active[a]];
            system[a] = new double[a + 1];
            for (int b = 0; b <= a; b++) {
                system[a][b] = row[active[b]];
            }
            system[a][a] += ridge(active[a]);
            right[a] = moments[active[a]];
        }
        inverseRoot = Dense.invert(Dense.root(system));
        double[] half = Dense.times(inverseRoot, right);
        solution = Dense.transposedTimes(inverseRoot, half);
        unexplained = square - Dense.dot(half, half, half.length);
        long free = priors.stream().filter(prior -> prior.term() == Basis.FREE).count();
        noise = Math.max(LEAST_NOISE, unexplained * products.draws() / (double) (products.draws() - free));
    }

    /** Moves the smoothing parameters, and tells whether each term's degrees of freedom have stopped changing. */
    private boolean update(double[] previous) {
        double[] variances = new double[active.length];
        for (double[] row : inverseRoot) {
            for (int a = 0; a < row.length; a++) {
                variances[a] += row[a] * row[a];
            }
        }
        double[] freedom = new double[smoothing.length];
        double[] roughness = new double[smoothing.length];
        for (int a = 0; a < active.length; a++) {
            Basis.Prior prior = priors.get(active[a]);
            if (prior.term() != Basis.FREE) {
                freedom[prior.term()] += 1 - ridge(active[a]) * variances[a];
                roughness[prior.term()] += solution[a] * solution[a] / prior.weight();
            }
        }
        boolean settled = true;
        for (int term = 0; term < smoothing.length; term++) {
            double next = noise * freedom[term] / roughness[term];
            boolean vanishing = !(next > 0) || (freedom[term] < NO_FREEDOM && next >= smoothing[term]);
            smoothing[term] = vanishing ? Double.POSITIVE_INFINITY : next;
            settled &= Math.abs(freedom[term] - previous[term]) < SETTLED * Math.min(1, freedom[term] + SETTLED);
            previous[term] = freedom[term];
        }
        return settled;
    }

    private double ridge(int column) {
        Basis.Prior prior = priors.get(column);
        return LEAST_RIDGE
                + (prior.term() == Basis.FREE ? 0 : smoothing[prior.term()] / prior.weight() / products.draws());
    }

    private double[] spread(double[] ofActive) {
        double[] all = new double[priors.size()];
        for (int a = 0; a < active.length; a++) {
            all[active[a]] = ofActive[a];
        }
        return all;
    }
}
