package org.qalyx.methods.anova;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.InputException;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Noise;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.numerics.Summary;

/**
 * The cost and effect of each strategy less those of the first, in each draw, with their covariances between draws and
 * between patients. Column 2s is the cost of strategy s and column 2s + 1 its effect, so the first two are zero.
 */
final class Increments {
    /** Below this share of the numbers that were subtracted, a difference is only their rounding. */
    private static final double ROUNDING = 1e-12;

    private final Simulation simulation;
    private final int patients;
    private final double[][] columns;
    private final double[][] within;
    private final double[] means;

    private Increments(Simulation simulation, int patients, double[][] columns, double[][] within) {
        this.simulation = simulation;
        this.patients = patients;
        this.columns = columns;
        this.within = within;
        means = Arrays.stream(columns).mapToDouble(Summary::meanOf).toArray();
    }

    static Increments of(Simulation simulation) {
        Noise noise = simulation.noise().orElseThrow();
        int size = 2 * simulation.strategies().size();
        double[][] columns = new double[size][];
        double[][] within = new double[size][size];
        for (int a = 0; a < size; a++) {
            columns[a] = difference(totals(simulation, a), totals(simulation, a % 2));
            for (int b = 0; b <= a; b++) {
                double own = covariance(simulation, noise, a, b) + covariance(simulation, noise, a % 2, b % 2);
                double crossed = covariance(simulation, noise, a, b % 2) + covariance(simulation, noise, a % 2, b);
                within[a][b] = less(own, crossed);
                within[b][a] = within[a][b];
            }
        }
        Increments increments = new Increments(simulation, noise.patients(), columns, within);
        for (int a = 0; a < size; a++) {
            if (!Double.isFinite(increments.observed(a, a) + within[a][a])) {
                throw increments.tooLarge(a / 2);
            }
        }
        return increments;
    }

    /** Leaves out the draws whose number gives this remainder. The covariance between patients stays that of all. */
    Increments without(int remainder, int groups) {
        int[] kept = IntStream.range(0, draws())
                .filter(draw -> draw % groups != remainder)
                .toArray();
        double[][] fewer = Arrays.stream(columns)
                .map(column ->
                        Arrays.stream(kept).mapToDouble(draw -> column[draw]).toArray())
                .toArray(double[][]::new);
        return new Increments(simulation, patients, fewer, within);
    }

    Decision decision() {
        return simulation.decision();
    }

    List<String> strategies() {
        return simulation.strategies();
    }

    int size() {
        return columns.length;
    }

    int draws() {
        return columns[0].length;
    }

    double mean(int column) {
        return means[column];
    }

    double deviation(int column, int draw) {
        return columns[column][draw] - means[column];
    }

    /** Returns a covariance of the draws' means. */
    double observed(int a, int b) {
        double sum = 0;
        for (int draw = 0; draw < draws(); draw++) {
            sum += deviation(a, draw) * deviation(b, draw);
        }
        return sum / (draws() - 1);
    }

    /** Returns the part of that covariance which the noise of patients is expected to make. */
    double noise(int a, int b) {
        return within[a][b] / patients;
    }

    /** Splits the variance of a strategy's incremental net benefit. */
    Variances netBenefit(int strategy, double threshold) {
        double[] benefits = benefits(strategy, threshold);
        double mean = Summary.meanOf(benefits);
        double squares = 0;
        for (double benefit : benefits) {
            squares += (benefit - mean) * (benefit - mean);
        }
        double price = decision().netBenefit(0, 1, threshold);
        int cost = 2 * strategy;
        double noise = less(
                within[cost][cost] + price * price * within[cost + 1][cost + 1], 2 * price * within[cost][cost + 1]);
        if (!Double.isFinite(squares + noise)) {
            throw tooLarge(strategy);
        }
        // A covariance matrix of patients gives no negative variance, save by rounding.
        return new Variances(draws(), patients, mean, squares / (draws() - 1), Math.max(0, noise));
    }

    /** Returns the kurtosis of the draws' incremental net benefits; that of a normal distribution if they are equal. */
    double kurtosis(int strategy, double threshold) {
        Variances variances = netBenefit(strategy, threshold);
        if (variances.observed() == 0) {
            return 3;
        }
        double sum = 0;
        for (double benefit : benefits(strategy, threshold)) {
            double square = (benefit - variances.mean()) * (benefit - variances.mean()) / variances.observed();
            sum += square * square;
        }
        return sum / draws();
    }

    private double[] benefits(int strategy, double threshold) {
        double[] benefits = new double[draws()];
        Arrays.setAll(
                benefits,
                draw -> decision().netBenefit(columns[2 * strategy][draw], columns[2 * strategy + 1][draw], threshold));
        return benefits;
    }

    private InputException tooLarge(int strategy) {
        return decision()
                .source()
                .fault(
                        "The variance of '" + strategies().get(strategy) + "' is too large to work with.",
                        "Check the sizes and units of the costs, the effects and the threshold.");
    }

    private static double[] totals(Simulation simulation, int column) {
        return column % 2 == 0 ? simulation.costs(column / 2) : simulation.effects(column / 2);
    }

    /** A difference that varies by rounding alone is made constant, lest that pass for uncertainty. */
    private static double[] difference(double[] own, double[] first) {
        double[] values = new double[own.length];
        Arrays.setAll(values, draw -> less(own[draw], first[draw]));
        double mean = Summary.meanOf(values);
        double rounding = ROUNDING * Arrays.stream(own).map(Math::abs).max().orElse(0);
        if (Arrays.stream(values).allMatch(value -> Math.abs(value - mean) <= rounding)) {
            Arrays.fill(values, mean);
        }
        return values;
    }

    private static double less(double value, double other) {
        double difference = value - other;
        return Math.abs(difference) < ROUNDING * Math.abs(value) ? 0 : difference;
    }

    private static double covariance(Simulation simulation, Noise noise, int a, int b) {
        Decision decision = simulation.decision();
        double sum = 0;
        for (String first : a % 2 == 0 ? decision.costs() : decision.effects()) {
            for (String second : b % 2 == 0 ? decision.costs() : decision.effects()) {
                sum += noise.covariance(
                        a / 2,
                        simulation.outcomes().indexOf(first),
                        b / 2,
                        simulation.outcomes().indexOf(second));
            }
        }
        return sum;
    }
}
