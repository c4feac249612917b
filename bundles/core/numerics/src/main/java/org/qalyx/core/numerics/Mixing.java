package org.qalyx.core.numerics;

import org.qalyx.api.Trajectory;

/** The scale on which two trajectories are mixed. */
public enum Mixing {
    LINEAR,
    LOG;

    public static Mixing named(String name) {
        return name.equals("log") ? LOG : LINEAR;
    }

    /** Returns (1 - weight) first + weight second. A side without weight is not read, so it need have no value. */
    public double mix(Trajectory first, Trajectory second, double weight, double time) {
        if (weight == 0 || weight == 1) {
            return (weight == 0 ? first : second).at(time);
        }
        double a = first.at(time);
        double b = second.at(time);
        return this == LINEAR
                ? (1 - weight) * a + weight * b
                : Portable.exp((1 - weight) * Portable.log(a) + weight * Portable.log(b));
    }
}
