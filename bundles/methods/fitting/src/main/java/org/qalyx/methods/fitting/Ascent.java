package org.qalyx.methods.fitting;

import java.util.Arrays;
import java.util.Optional;

/** Newton's method from one start, damped wherever the likelihood is not close to a quadratic. */
final class Ascent {
    private static final int MOST_STEPS = 200;
    private static final int MOST_SHORTENINGS = 25;
    /** Squared distances to the peak, in standard errors. */
    private static final double CLOSE = 1e-3;

    private static final double ARRIVED = 1e-8;
    private static final double ROUNDING = 1e-5;
    /** The most that one step may change a logarithm or logit. */
    private static final double LONGEST_STEP = 3;

    private static final double LEAST_CURVATURE = 1e-14;

    /** Where the ascent ended, with the curvature there in the frame's coordinates. */
    record Peak(double[] point, double value, Frame frame, Eigen curvature) {}

    private final Likelihood likelihood;
    private double[] point;
    private double value;
    private Frame frame;

    Ascent(Likelihood likelihood, double[] start) {
        this.likelihood = likelihood;
        point = start;
        value = likelihood.at(start);
        frame = Frame.around(likelihood, start, value);
    }

    /** Returns the highest log-likelihood seen, even if the ascent failed. */
    double value() {
        return value;
    }

    Optional<Peak> climb() {
        boolean precise = false;
        int stalls = 0;
        for (int step = 0; step < MOST_STEPS && stalls < 6; step++) {
            Optional<Derivatives> found = Derivatives.at(likelihood, point, frame, precise);
            if (found.isEmpty()) {
                frame = frame.shrunk(10);
                stalls++;
                continue;
            }
            Eigen curvature = Eigen.of(found.get().information(), point.length);
            double[] slopes = Arrays.stream(curvature.vectors())
                    .mapToDouble(vector -> Vectors.dot(vector, found.get().gradient()))
                    .toArray();
            double distance = Vectors.dot(slopes, newton(curvature, slopes, 0));
            double before = value;
            advance(curvature, slopes, distance);
            boolean stalled = value - before < ARRIVED / 100;
            if (precise && (distance < ARRIVED || (stalled && distance < ROUNDING))) {
                return Optional.of(new Peak(point, value, frame, curvature));
            }
            stalls = stalled ? stalls + 1 : 0;
            precise = distance < CLOSE || stalled;
            frame = frame.fittedTo(found.get().information());
        }
        return Optional.empty();
    }

    /** Returns the step along each eigenvector; where the likelihood curves upwards it still goes uphill. */
    private static double[] newton(Eigen curvature, double[] slopes, double damping) {
        double[] step = new double[slopes.length];
        Arrays.setAll(step, i -> slopes[i] / (Math.abs(curvature.values()[i]) + LEAST_CURVATURE + damping));
        return step;
    }

    private void advance(Eigen curvature, double[] slopes, double distance) {
        double damping = 0;
        double radius = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < (distance < ARRIVED ? 1 : MOST_SHORTENINGS); attempt++) {
            double[] step = newton(curvature, slopes, damping);
            double[] change = frame.change(Vectors.combine(step, curvature.vectors()));
            while (Vectors.length(step) > radius || frame.reach(change) > LONGEST_STEP) {
                damping = Math.max(1.5 * damping, LEAST_CURVATURE);
                step = newton(curvature, slopes, damping);
                change = frame.change(Vectors.combine(step, curvature.vectors()));
            }
            double before = value;
            // A step may gain far less than it promised by crossing the peak onto a plateau, where it would stay.
            if (moveBy(change, 0.1 * Vectors.dot(slopes, step))) {
                // Gaining more than a quadratic would is the sign of a long slope.
                if (distance > ROUNDING && value - before > 0.6 * distance) {
                    moveBy(change, 0);
                }
                return;
            }
            radius = Vectors.length(step) / 3;
        }
    }

    private boolean moveBy(double[] change, double leastGain) {
        double[] next = Vectors.plus(point, 1, change);
        double there = likelihood.at(next);
        if (there - value <= leastGain) {
            return false;
        }
        point = next;
        value = there;
        return true;
    }
}
