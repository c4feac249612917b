package org.qalyx.core.mcmc;

import org.qalyx.api.RandomStream;
import org.qalyx.core.numerics.Portable;

/**
 * A sampler for any density. Each step tries a draw from a multivariate t, which crosses a nearly normal density in one
 * move, and then a random walk, which copes with the rest. Both learn the density's shape during the warm-up only.
 *
 * <p>It works in coordinates that the mode's axes make roughly standard normal. Like any local method, it may miss a
 * second peak that is far from the first.
 */
public final class Metropolis implements Chain {
    /** Writes the values to keep for a point. Thread-safe. */
    @FunctionalInterface
    public interface Recording {
        void write(double[] point, double logDensity, double[] into);
    }

    private static final double OVERDISPERSION = 3;
    private static final double TARGET_ACCEPTANCE = 0.3;

    /** Now and then the walk leaps, to find any long tail or plateau. */
    private static final double LEAP_CHANCE = 0.1;

    private static final double LEAP = 10;

    private final LogDensity density;
    private final Mode mode;
    private final RandomStream random;
    private final Recording recorder;
    private final Proposal proposal;
    private double[] position;
    private double value;
    private double stride;
    private int tuned;

    private Metropolis(LogDensity density, Mode mode, Recording recorder, RandomStream random) {
        this.density = density;
        this.mode = mode;
        this.recorder = recorder;
        this.random = random;
        int size = mode.point().length;
        proposal = new Proposal(size);
        stride = 2.38 / Math.sqrt(size);
        double spread = OVERDISPERSION;
        do {
            position = proposal.walk(new double[size], spread, random);
            value = at(position);
            spread *= 0.9;
        } while (value == Double.NEGATIVE_INFINITY && spread > Double.MIN_NORMAL);
    }

    /** Starts chains that record the point itself. */
    public static Chain.Starter around(Mode mode, LogDensity density) {
        return around(mode, density, (point, value, into) -> System.arraycopy(point, 0, into, 0, point.length));
    }

    /** Starts chains that record other values. */
    public static Chain.Starter around(Mode mode, LogDensity density, Recording recorder) {
        return random -> new Metropolis(density, mode, recorder, random);
    }

    @Override
    public void step(boolean warmingUp) {
        double[] fresh = proposal.draw(random);
        moveTo(fresh, proposal.logDensity(position) - proposal.logDensity(fresh));
        boolean leap = random.nextDouble() < LEAP_CHANCE;
        boolean moved = moveTo(proposal.walk(position, leap ? LEAP * stride : stride, random), 0);
        if (warmingUp) {
            if (!leap) {
                tuned++;
                stride *= Portable.exp(((moved ? 1 : 0) - TARGET_ACCEPTANCE) / Math.sqrt(tuned));
            }
            proposal.learn(position);
        }
    }

    @Override
    public void record(double[] into) {
        recorder.write(point(position), value, into);
    }

    private boolean moveTo(double[] next, double correction) {
        double there = at(next);
        if (!(Portable.log(random.nextDouble()) < there - value + correction)) {
            return false;
        }
        position = next;
        value = there;
        return true;
    }

    private double at(double[] coordinates) {
        double found = density.at(point(coordinates));
        return Double.isFinite(found) ? found : Double.NEGATIVE_INFINITY;
    }

    private double[] point(double[] coordinates) {
        double[] point = mode.point().clone();
        for (int i = 0; i < point.length; i++) {
            for (int k = 0; k <= i; k++) {
                point[k] += coordinates[i] * mode.axes()[i][k];
            }
        }
        return point;
    }
}
