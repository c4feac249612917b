package org.qalyx.methods.bayesian;

import java.util.Arrays;
import java.util.List;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Wording;

/**
 * The priors of a Bayesian synthesis, as the user stated them or by default.
 *
 * @param unit the factor by which the defaults were scaled to suit the effects: 1 for log ratios
 */
public record Priors(NormalPrior effect, HeterogeneityPrior heterogeneity, double unit) {
    /** The SD of a default normal prior, in units. */
    public static final double VAGUE_SD = 100;

    private static final double VAGUE_BOUND = 5;
    private static final double EXTREME = 1e30;
    private static final String FAMILY = "tau_prior";

    /** The arguments that state the priors. They are flat, so that each can be an option of a command. */
    public static final List<Argument> ARGUMENTS = List.of(
            Argument.number("prior_mean", "The mean of the normal prior for the effect; 0 by default.")
                    .optional(),
            Argument.positive("prior_sd", "The SD of that prior; by default 100, scaled to the units of the effects.")
                    .optional(),
            Argument.choice(
                            FAMILY,
                            "The prior for tau, the SD between studies; uniform by default.",
                            "uniform",
                            "half-normal",
                            "half-cauchy",
                            "log-normal",
                            "gamma")
                    .optional(),
            Argument.positive(
                            "tau_upper",
                            "The bound of a uniform prior; by default 5, scaled to the units of the effects.")
                    .optional(),
            Argument.positive("tau_scale", "The scale of a half-normal or half-Cauchy prior.")
                    .optional(),
            Argument.number("tau2_meanlog", "The mean of log(tau^2) in a log-normal prior.")
                    .optional(),
            Argument.positive("tau2_sdlog", "The SD of log(tau^2) in a log-normal prior.")
                    .optional(),
            Argument.positive("precision_shape", "The shape of a gamma prior for 1/tau^2.")
                    .optional(),
            Argument.positive("precision_rate", "The rate of a gamma prior for 1/tau^2.")
                    .optional());

    /** Reads the {@link #ARGUMENTS}. The unit is 1 for log ratios, and otherwise that of {@link #unitOf}. */
    public static Priors of(Arguments arguments, double unit) {
        var effect =
                new NormalPrior(stated(arguments, "prior_mean", 0), stated(arguments, "prior_sd", VAGUE_SD * unit));
        return new Priors(effect, readHeterogeneity(arguments, unit), unit);
    }

    /**
     * Returns the least power of ten such that no effect is beyond 5 units, and neither the SD of the effects nor their
     * median standard error is beyond 2. Log ratios give 0.1 or 1, and both count as 1.
     */
    public static double unitOf(double[] effects, double[] variances) {
        double mean = Arrays.stream(effects).average().orElse(0);
        double largest = 0;
        double squares = 0;
        for (double effect : effects) {
            largest = Math.max(largest, Math.abs(effect));
            squares += (effect - mean) * (effect - mean);
        }
        double[] sorted = Arrays.stream(variances).sorted().toArray();
        double median = (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
        double spread = Math.sqrt(Math.max(squares / Math.max(1, effects.length - 1), median));
        double power = Math.ceil(StrictMath.log10(Math.max(largest / 5, spread / 2)));
        return power == -1 ? 1 : StrictMath.pow(10, power);
    }

    /** Returns an argument that describes a prior, refusing sizes whose squares cannot be computed with. */
    public static double stated(Arguments arguments, String name, double fallback) {
        if (!arguments.has(name)) {
            return fallback;
        }
        double value = arguments.number(name);
        boolean location = name.contains("mean");
        if (Math.abs(value) > EXTREME || (!location && value < 1 / EXTREME)) {
            throw arguments.fault(
                    name,
                    "'" + name + "' is " + Wording.number(value) + ", which is too extreme to compute with.",
                    "Use a size between 1e-30 and 1e30.");
        }
        return value;
    }

    /** Returns a sentence that states both priors. */
    public String description() {
        return "Priors: the effect is " + effect.description() + "; " + heterogeneity.description() + "."
                + (unit == 1
                        ? ""
                        : " To suit the size of the effects, any prior left at its default is scaled by "
                                + Wording.number(unit) + ".");
    }

    private static HeterogeneityPrior readHeterogeneity(Arguments arguments, double unit) {
        String family = arguments.has(FAMILY) ? arguments.text(FAMILY) : "uniform";
        List<String> own = switch (family) {
            case "uniform" -> List.of("tau_upper");
            case "log-normal" -> List.of("tau2_meanlog", "tau2_sdlog");
            case "gamma" -> List.of("precision_shape", "precision_rate");
            default -> List.of("tau_scale");
        };
        for (String name :
                List.of("tau_upper", "tau_scale", "tau2_meanlog", "tau2_sdlog", "precision_shape", "precision_rate")) {
            if (arguments.has(name) && !own.contains(name)) {
                throw arguments.fault(
                        name,
                        "'" + name + "' does not belong to a " + family + " prior, which takes "
                                + String.join(" and ", own) + ".",
                        "Remove it, or choose its prior with 'tau_prior'.");
            }
        }
        double[] values = new double[own.size()];
        for (int i = 0; i < values.length; i++) {
            if (!arguments.has(own.get(i)) && !family.equals("uniform")) {
                throw arguments.fault(
                        FAMILY,
                        "A " + family + " prior needs '" + own.get(i) + "'.",
                        "State it. There is no default, since a suitable value depends on the units of the effects.");
            }
            values[i] = stated(arguments, own.get(i), VAGUE_BOUND * unit);
        }
        return switch (family) {
            case "uniform" -> new HeterogeneityPrior.Uniform(values[0]);
            case "half-normal" -> new HeterogeneityPrior.HalfNormal(values[0]);
            case "half-cauchy" -> new HeterogeneityPrior.HalfCauchy(values[0]);
            case "log-normal" -> new HeterogeneityPrior.LogNormal(values[0], values[1]);
            default -> new HeterogeneityPrior.GammaPrecision(values[0], values[1]);
        };
    }
}
