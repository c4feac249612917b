package org.qalyx.methods.evsi.designs;

import java.util.Arrays;
import java.util.List;
import org.qalyx.api.RandomStream;
import org.qalyx.api.information.Study;
import org.qalyx.core.numerics.Portable;

/**
 * Patients followed between two times. The data are a life table, the events in each span of each arm, so the work
 * hardly grows with the number of patients. Spans are shortest at first, where events say most about a shape.
 */
final class SurvivalStudy implements Study.WithLikelihood {
    private static final int SPANS = 20;
    private final Hazards hazards;
    private final double[] times = new double[SPANS + 1];
    private final double[] logTimes = new double[SPANS];

    SurvivalStudy(Hazards hazards, double from, double to) {
        this.hazards = hazards;
        Arrays.setAll(times, i -> from + (to - from) * i * i / (SPANS * SPANS));
        Arrays.setAll(logTimes, i -> Portable.log((times[i] + times[i + 1]) / 2));
    }

    @Override
    public List<String> parameters() {
        return hazards.parameters();
    }

    @Override
    public List<String> arms() {
        return hazards.arms();
    }

    @Override
    public double[] simulate(double[] values, int[] sizes, RandomStream random) {
        double[] accrued = hazards.between(times, values);
        double[] events = new double[accrued.length];
        for (int arm = 0; arm < sizes.length; arm++) {
            // The total comes first, from one uniform number, so that it rises smoothly with the size.
            double remaining = 0;
            double[] onward = new double[SPANS];
            for (int span = SPANS - 1; span >= 0; span--) {
                remaining += accrued[arm * SPANS + span];
                onward[span] = -Portable.expm1(-remaining);
            }
            int left = Counts.quantile(sizes[arm], onward[0], random.nextDouble());
            for (int span = 0; span < SPANS; span++) {
                double u = random.nextDouble();
                int now = left == 0
                        ? 0
                        : Counts.quantile(left, -Portable.expm1(-accrued[arm * SPANS + span]) / onward[span], u);
                events[arm * SPANS + span] = now;
                left -= now;
            }
        }
        return events;
    }

    /** Gives the first arm's log rate, any log rate ratio and, for a shape, how late the events come in log time. */
    @Override
    public double[] summarise(double[] data, int[] sizes) {
        double[] summary = new double[sizes.length + (hazards.hasShape() ? 1 : 0)];
        double lateness = 0;
        double allEvents = 0;
        for (int arm = 0; arm < sizes.length; arm++) {
            double events = 0;
            double exposure = 0;
            double exposureByLogTime = 0;
            for (int span = 0; span < SPANS; span++) {
                double now = data[arm * SPANS + span];
                double years = (sizes[arm] - events - now / 2) * (times[span + 1] - times[span]);
                events += now;
                exposure += years;
                exposureByLogTime += years * logTimes[span];
                lateness += now * logTimes[span];
            }
            lateness -= events * exposureByLogTime / exposure;
            allEvents += events;
            summary[arm] = Portable.log((events + 0.5) / exposure) - (arm == 0 ? 0 : summary[0]);
        }
        if (hazards.hasShape()) {
            summary[sizes.length] = lateness / (allEvents + 1);
        }
        return summary;
    }

    @Override
    public Study.Likelihood likelihood(double[] values) {
        Counts.Chance[] chances = Arrays.stream(hazards.between(times, values))
                .mapToObj(hazard -> new Counts.Chance(Portable.log(-Portable.expm1(-hazard)), -hazard))
                .toArray(Counts.Chance[]::new);
        return (data, sizes) -> {
            double total = 0;
            for (int arm = 0; arm < sizes.length; arm++) {
                double atRisk = sizes[arm];
                for (int i = arm * SPANS; i < (arm + 1) * SPANS; i++) {
                    total += chances[i].logLikelihood(data[i], atRisk);
                    atRisk -= data[i];
                }
            }
            return total;
        };
    }
}
