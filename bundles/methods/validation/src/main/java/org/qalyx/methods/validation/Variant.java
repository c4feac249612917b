package org.qalyx.methods.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qalyx.api.analysis.Model;

/** One way to solve the model. */
record Variant(String name, Model model) {
    /** Returns the times and states of a model's trace, at the least cost. */
    static Course courseOf(Model model) {
        Model small = model.withPatients(2);
        List<Course> seen = new ArrayList<>();
        small.trace(
                small.baseValues(),
                trace ->
                        seen.add(new Course(Arrays.stream(trace.times()).boxed().toList(), trace.states())));
        return seen.get(0);
    }

    /** The steps of a trace, in years, and its states. A tree has no states. */
    record Course(List<Double> times, List<String> states) {
        boolean isTimed() {
            return times.size() > 1 && !states.isEmpty();
        }

        double end() {
            return times.get(times.size() - 1);
        }
    }
}
