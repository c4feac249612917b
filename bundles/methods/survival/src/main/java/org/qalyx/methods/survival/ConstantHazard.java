package org.qalyx.methods.survival;

import org.qalyx.api.survival.Curve;

/** The exponential curve. With a rate of 0, nobody ever has the event. */
record ConstantHazard(double rate) implements Curve {
    @Override
    public double cumulativeHazard(double time) {
        return rate == 0 ? 0 : rate * time;
    }

    @Override
    public double hazard(double time) {
        return rate;
    }

    @Override
    public double timeAt(double level) {
        return level <= 0 ? 0 : level / Math.abs(rate);
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        for (int i = 0; i < times.length; i++) {
            into[i] = cumulativeHazard(times[i]);
        }
    }
}
