package org.qalyx.methods.longterm.overtime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Model;

/** The base case over time: each strategy's accrual, and its lead over the comparator. */
record Course(Model model, int comparator, double[] times, List<Accrual> accruals) {
    static Course of(Model model, int comparator) {
        List<Course> found = new ArrayList<>();
        model.trace(
                model.baseValues(),
                trace -> found.add(new Course(
                        model,
                        comparator,
                        trace.times().clone(),
                        IntStream.range(0, model.strategies().size())
                                .mapToObj(strategy -> Accrual.of(model, trace, strategy, 0))
                                .toList())));
        return found.get(0);
    }

    int[] others() {
        return Comparators.others(model.strategies(), comparator);
    }

    String name(int strategy) {
        return model.strategies().get(strategy);
    }

    Accrual increment(int strategy) {
        return accruals.get(strategy).less(accruals.get(comparator));
    }

    double[] lead(int strategy) {
        return increment(strategy).netBenefits(model.decision());
    }

    double horizon() {
        return times[times.length - 1];
    }

    /** Reads a running total at any time, spreading a step's amount evenly over its span. */
    double at(double[] totals, double time) {
        for (int step = 1; step < times.length; step++) {
            if (time < times[step]) {
                double part = (time - times[step - 1]) / (times[step] - times[step - 1]);
                return totals[step - 1] + part * (totals[step] - totals[step - 1]);
            }
        }
        return totals[totals.length - 1];
    }
}
