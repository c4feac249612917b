package org.qalyx.core.temporal;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Configured;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.core.formula.Titled;

/** What was observed until the evidence ends, and a method's result from then on, whatever the method does. */
final class Spliced implements Trajectory {
    private final Beyond evidence;
    private final Trajectory result;
    private final Configured<?> method;
    private final List<Trajectory> sourcesOfBreaks = new ArrayList<>();

    Spliced(Beyond evidence, Trajectory before, Trajectory result, Configured<?> method) {
        this.evidence = evidence;
        this.result = result;
        this.method = method;
        sourcesOfBreaks.add(before);
        sourcesOfBreaks.add(result);
        sourcesOfBreaks.addAll(evidence.extended());
        for (String name : method.arguments().names()) {
            if (method.arguments().value(name) instanceof Trajectory argument) {
                sourcesOfBreaks.add(argument);
            }
        }
    }

    /** Names the methods that led to this, for messages. */
    String methods() {
        String earlier = sourcesOfBreaks.get(0) instanceof Spliced before ? before.methods() + " and then " : "";
        return earlier + "'" + method.name() + "'"
                + (result instanceof Spliced inner ? " with " + inner.methods() : "");
    }

    @Override
    public double at(double time) {
        if (time < evidence.end() - Beyond.ROUNDING) {
            return evidence.observed().at(time);
        }
        double value = result.at(Math.max(time, evidence.end()));
        if (Double.isNaN(value) || (Double.isInfinite(value) && !evidence.isCurve())) {
            throw method.arguments()
                    .source()
                    .fault(
                            "Under '" + method.name() + "', '" + evidence.input() + "' is " + Wording.number(value)
                                    + " at time " + Wording.time(time) + "."
                                    + (result instanceof Titled titled
                                            ? " " + titled.title() + " gave that value."
                                            : ""),
                            "Check the arguments; a log scale needs positive values.");
        }
        return value;
    }

    @Override
    public double nextBreak(double after) {
        if (after < evidence.end() - Beyond.ROUNDING) {
            return Math.min(evidence.end(), evidence.observed().nextBreak(after));
        }
        double next = evidence.nextStep(after);
        for (Trajectory source : sourcesOfBreaks) {
            double candidate = source.nextBreak(after);
            next = candidate > after ? Math.min(next, candidate) : next;
        }
        return next;
    }
}
