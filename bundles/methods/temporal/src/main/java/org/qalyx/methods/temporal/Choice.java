package org.qalyx.methods.temporal;

import java.util.Arrays;
import java.util.List;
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
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.api.temporal.TemporalUncertainty;
import org.qalyx.core.numerics.Alternatives;

/** One of several named futures, the same for every strategy in a draw. */
@Component(property = "name=choice")
public final class Choice implements TemporalUncertainty {
    @Override
    public Signature signature() {
        return Signature.of(
                "Draws one of several named extrapolations, by weight.",
                Argument.of(Argument.Kind.NAMED_GROUPS, "options", "the futures, by name")
                        .containing(
                                Argument.number("weight", "how likely it is, relative to the others")
                                        .within(Argument.Domain.NON_NEGATIVE)
                                        .orElse(1),
                                Argument.of(Argument.Kind.PLUGINS, "extrapolation", "what happens in it")
                                        .providing(Extrapolation.class)
                                        .optional()),
                Argument.of(Argument.Kind.TEXT, "base", "the base case's option; by default the first of the heaviest")
                        .optional());
    }

    @Override
    public Map<String, Distribution> declare(Evidence evidence, Arguments arguments) {
        Map<String, Arguments> options = arguments.groups("options");
        List<String> names = List.copyOf(options.keySet());
        double[] weights = options.values().stream()
                .mapToDouble(option -> option.number("weight"))
                .toArray();
        double total = Arrays.stream(weights).reduce(0, Double::sum);
        if (!(total > 0 && Double.isFinite(total))) {
            throw arguments.fault(
                    "options",
                    "The weights of 'choice' sum to " + Wording.number(total) + ", so no option can act from time "
                            + Wording.time(evidence.end()) + ".",
                    "Give at least one option a positive weight, such as 1.");
        }
        Alternatives alternatives = new Alternatives(names, weights);
        if (!arguments.has("base")) {
            return Map.of("choice", alternatives);
        }
        int base = names.indexOf(arguments.setting("base").oneOf(names)) + 1;
        return Map.of("choice", new WithBase(alternatives, base));
    }

    @Override
    public Trajectory realise(Trajectory soFar, Evidence evidence, Arguments arguments, Map<String, double[]> values) {
        List<Arguments> options = List.copyOf(arguments.groups("options").values());
        double chosen = Declared.number(values, "choice");
        if (chosen != Math.rint(chosen) || chosen < 1 || chosen > options.size()) {
            throw arguments.fault(
                    "options",
                    "'choice' has no option number " + Wording.number(chosen) + ".",
                    "Pin it to one of: "
                            + String.join(", ", arguments.groups("options").keySet()) + ".");
        }
        Arguments option = options.get((int) chosen - 1);
        return option.has("extrapolation")
                ? evidence.extend(soFar, option.plugins("extrapolation", Extrapolation.class))
                : soFar;
    }

    private record WithBase(Alternatives alternatives, double base) implements Univariate {
        @Override
        public double mean() {
            return alternatives.mean();
        }

        @Override
        public double quantile(double p) {
            return alternatives.quantile(p);
        }

        @Override
        public boolean discrete() {
            return true;
        }

        @Override
        public List<String> levels() {
            return alternatives.levels();
        }
    }
}
