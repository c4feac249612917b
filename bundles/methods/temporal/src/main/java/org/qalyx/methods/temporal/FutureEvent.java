package org.qalyx.methods.temporal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.TemporalUncertainty;

/** A lasting change that may or may not come, such as the end of a patent, of uncertain size and date. */
@Component(property = "name=future-event")
public final class FutureEvent implements TemporalUncertainty {
    @Override
    public Signature signature() {
        return Signature.of(
                "Draws whether, when and by how much it changes for good.",
                Argument.number("probability", "the chance that the event occurs")
                        .within(Argument.Domain.PROBABILITY),
                Argument.of(
                        Argument.Kind.DISTRIBUTION, "size", "the amount or the multiplier: a value or a distribution"),
                Argument.of(Argument.Kind.DISTRIBUTION, "at", "the model time of the event: a value or a distribution"),
                Argument.choice("effect", "what the size does", "add", "multiply")
                        .orElse("add"));
    }

    @Override
    public Map<String, Distribution> declare(Evidence evidence, Arguments arguments) {
        Map<String, Distribution> declared = new LinkedHashMap<>();
        declared.put("occurs", new Occurrence(arguments.number("probability")));
        declared.put("size", arguments.distribution("size"));
        declared.put("at", arguments.distribution("at"));
        return declared;
    }

    @Override
    public Trajectory realise(Trajectory soFar, Evidence evidence, Arguments arguments, Map<String, double[]> values) {
        double occurs = Declared.number(values, "occurs");
        if (!Argument.Domain.PROBABILITY.contains(occurs)) {
            throw arguments.fault(
                    "probability",
                    "'future-event' has 'occurs' at " + Wording.number(occurs) + ", outside 0 to 1.",
                    "Pin it to 1 if the event occurs, and to 0 if not.");
        }
        if (occurs == 0) {
            return soFar;
        }
        // In the base case 'occurs' is the probability, which gives the expected change.
        double size = Declared.number(values, "size");
        boolean adds = arguments.text("effect").equals("add");
        double factor = adds ? 1 : 1 - occurs + occurs * size;
        double added = adds ? occurs * size : 0;
        double delay = Math.max(0, Declared.number(values, "at") - evidence.end());
        Trajectory changed = time -> evidence.hasPassed(delay, time) ? soFar.at(time) * factor + added : soFar.at(time);
        return changed.withBreaks(evidence.end() + delay);
    }

    private record Occurrence(double mean) implements Univariate {
        @Override
        public double quantile(double p) {
            return p <= 1 - mean ? 0 : 1;
        }

        @Override
        public double sd() {
            return Math.sqrt(mean * (1 - mean));
        }

        @Override
        public boolean discrete() {
            return true;
        }
    }
}
