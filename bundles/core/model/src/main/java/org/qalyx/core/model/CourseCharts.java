package org.qalyx.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** The charts of one name over time: survival and hazard for a curve, the value for a variable. */
final class CourseCharts {
    private static final int STEPS = 200;

    /** The share of the horizon by which a point precedes the end of the evidence, so that a jump there is upright. */
    private static final double HAIR = 1e-7;

    private final String name;
    private final Chart survival;
    private final Chart hazard;
    private final Chart value;
    private final List<Double> ends;
    private final double[] times;
    private boolean undefined;

    CourseCharts(String name, String title, double horizon, Set<Double> evidence) {
        this.name = name;
        survival = new Chart("survival_" + name, "Survival: " + title, "Years", "Share without the event");
        hazard = new Chart("hazard_" + name, "Hazard: " + title, "Years", "Events per person-year");
        value = new Chart("value_" + name, "Over time: " + title, "Years", name);
        ends = evidence.stream().filter(end -> end <= horizon).toList();
        times = DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS).mapToDouble(step -> horizon * step / STEPS),
                        ends.stream().flatMapToDouble(end -> DoubleStream.of(Math.max(0, end - HAIR * horizon), end)))
                .sorted()
                .distinct()
                .toArray();
    }

    void curve(String strategies, Curve curve) {
        line(survival, strategies, time -> Portable.exp(-curve.cumulativeHazard(time)));
        line(hazard, strategies, curve::hazard);
    }

    void variable(String strategies, DoubleUnaryOperator course) {
        line(value, strategies, course);
    }

    void addTo(Result result) {
        for (Chart chart : List.of(survival, hazard, value)) {
            if (!chart.series().isEmpty()) {
                ends.forEach(end -> chart.marker("Evidence ends", end));
                result.add(chart);
            }
        }
        if (undefined) {
            result.say("'" + name + "' has no value at some times, and is drawn from the others.");
        }
    }

    /** A hazard is often infinite at time zero, or once nobody survives; such points are passed over. */
    private void line(Chart chart, String strategies, DoubleUnaryOperator course) {
        double[] x = new double[times.length];
        double[] y = new double[times.length];
        int count = 0;
        for (double time : times) {
            x[count] = time;
            y[count] = course.applyAsDouble(time);
            undefined |= Double.isNaN(y[count]) && time > 0 && time < times[times.length - 1];
            count += Double.isFinite(y[count]) ? 1 : 0;
        }
        if (count > 0) {
            chart.line(strategies, Arrays.copyOf(x, count), Arrays.copyOf(y, count));
        }
    }
}
