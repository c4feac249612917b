package org.qalyx.core.mcmc;

/** The logarithm of a density, up to a constant. Thread-safe. */
@FunctionalInterface
public interface LogDensity {
    /** Returns the value at a point, which it must not change. Anything but a finite number rules the point out. */
    double at(double[] point);
}
