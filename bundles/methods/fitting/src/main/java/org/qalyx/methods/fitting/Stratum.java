package org.qalyx.methods.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.Portable;

/** The rows that share their covariates, and so a curve. Equal times are merged. */
final class Stratum {
    /** Beyond this, H at exit less H at entry is lost to rounding. */
    private static final double LARGEST_AT_ENTRY = 1e6;

    private final double[] terms;
    private final double[] times;
    private final double[] logTimes;
    /** The weight that leaves at each time, less the weight that enters. */
    private final double[] leaving;

    private final double[] eventTimes;
    private final double[] backgrounds;
    private final double[] eventWeights;

    private record Event(double time, double background) {}

    Stratum(double[] terms, List<Integer> rows, Patients patients, double meanWeight) {
        this.terms = terms;
        SurvivalData data = patients.data();
        Map<Double, Double> net = new HashMap<>();
        Map<Event, Double> events = new LinkedHashMap<>();
        for (int row : rows) {
            double weight = data.weights()[row] / meanWeight;
            net.merge(data.times()[row], weight, Double::sum);
            net.merge(data.entries()[row], -weight, Double::sum);
            if (data.events()[row]) {
                events.merge(new Event(data.times()[row], patients.background()[row]), weight, Double::sum);
            }
        }
        times = net.keySet().stream()
                .mapToDouble(Double::doubleValue)
                .filter(time -> time > 0)
                .sorted()
                .toArray();
        logTimes = Arrays.stream(times).map(Portable::log).toArray();
        leaving = Arrays.stream(times).map(time -> net.getOrDefault(time, 0.0)).toArray();
        eventTimes = events.keySet().stream().mapToDouble(Event::time).toArray();
        backgrounds = events.keySet().stream().mapToDouble(Event::background).toArray();
        eventWeights = events.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the terms of the design, centred and scaled. */
    double[] terms() {
        return terms;
    }

    /** Returns the log-likelihood, which is not finite if the curve cannot have given these rows. */
    double logLikelihood(Curve curve) {
        double[] work = new double[times.length];
        curve.cumulativeHazards(times, logTimes, work);
        double sum = 0;
        for (int i = 0; i < times.length; i++) {
            if (leaving[i] < 0 && work[i] > LARGEST_AT_ENTRY) {
                return Double.NEGATIVE_INFINITY;
            }
            sum -= leaving[i] * work[i];
        }
        double[] hazards = new double[eventTimes.length];
        for (int i = 0; i < hazards.length; i++) {
            hazards[i] = curve.hazard(eventTimes[i]) + backgrounds[i];
        }
        Portable.log(hazards, hazards, hazards.length);
        return sum + Vectors.dot(eventWeights, hazards);
    }
}
