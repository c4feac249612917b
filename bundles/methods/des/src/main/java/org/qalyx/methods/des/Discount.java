package org.qalyx.methods.des;

import org.qalyx.api.engine.Outcome;
import org.qalyx.core.numerics.Portable;

/** One outcome's discount factor and its integral, in closed form. Immutable. */
final class Discount {
    private final double force;
    private final boolean stepwise;

    Discount(Outcome outcome) {
        force = Portable.log1p(outcome.rate());
        stepwise = outcome.stepwise();
    }

    /** Returns the factor for a payment. One that misses a new year only by rounding belongs to that year. */
    double ofMoment(double time) {
        return at(stepwise ? time + Steps.ROUNDING * time : time);
    }

    private double at(double time) {
        return force == 0 || time == 0 ? 1 : Portable.exp(-force * (stepwise ? Math.floor(time) : time));
    }

    /** Returns the present value of one unit a year between two times. */
    double over(double from, double to) {
        if (force == 0) {
            return to - from;
        }
        if (!stepwise) {
            return at(from) * (-Portable.expm1(-force * (to - from)) / force);
        }
        double firstEnd = Math.floor(from) + 1;
        if (to <= firstEnd) {
            return at(from) * (to - from);
        }
        double lastStart = Math.floor(to);
        double wholeYears = Portable.expm1(-force * (lastStart - firstEnd)) / Portable.expm1(-force);
        return at(from) * (firstEnd - from) + at(firstEnd) * wholeYears + at(to) * (to - lastStart);
    }
}
