package org.qalyx.core.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Shows what each distribution implies, so that a rate taken for a scale, or a variance for an error, stands out. */
public final class ParameterTable {
    record Implied(double mean, double sd, double lower, double upper) {}

    /** Components of joint distributions are summarised from this many fixed draws. */
    private static final int DRAWS = 20_000;

    private ParameterTable() {}

    public static void describe(List<Parameter> parameters, Result into) {
        Table table = new Table("parameters", "Parameters")
                .column("Parameter", Table.Format.TEXT)
                .column("Base value", Table.Format.NUMBER)
                .column("Distribution", Table.Format.TEXT)
                .column("Mean", Table.Format.NUMBER)
                .column("SD", Table.Format.NUMBER)
                .column("2.5%", Table.Format.NUMBER)
                .column("97.5%", Table.Format.NUMBER);
        Map<String, List<Implied>> byOwner = new HashMap<>();
        for (Parameter parameter : parameters) {
            Result values = into.at("parameters", parameter.name()).put("base", parameter.base());
            values.put("temporal", parameter.temporal());
            Setting.NOTES.forEach(
                    note -> parameter.source().find(note).ifPresent(text -> values.put(note, text.toString())));
            String tag = parameter.temporal() ? " (temporal)" : "";
            if (parameter.distribution().isEmpty()) {
                table.row(parameter.name(), parameter.base(), tag.strip(), null, null, null, null);
                continue;
            }
            Distribution distribution = parameter.distribution().get();
            String kind = parameter
                    .source()
                    .find("distribution")
                    .map(Setting::text)
                    .orElse(parameter.source().find("data").isPresent() ? "fitted" : "choice");
            values.put("distribution", kind);
            if (!distribution.levels().isEmpty()) {
                values.put("levels", distribution.levels());
                String levels = "one of " + String.join(", ", distribution.levels());
                table.row(parameter.name(), parameter.base(), levels + tag, null, null, null, null);
                continue;
            }

            Implied implied = byOwner.computeIfAbsent(parameter.owner(), owner -> implied(distribution, DRAWS))
                    .get(component(parameter, distribution));
            Double mean = finite(implied.mean());
            Double sd = finite(implied.sd());
            Double lower = finite(implied.lower());
            Double upper = finite(implied.upper());
            values.put("mean", mean).put("sd", sd).put("lower", lower).put("upper", upper);
            table.row(parameter.name(), parameter.base(), kind + tag, mean, sd, lower, upper);
        }
        if (!parameters.isEmpty()) {
            into.add(table);
        }
    }

    /** Summarises each component; a joint distribution from the given number of fixed draws. */
    static List<Implied> implied(Distribution distribution, int draws) {
        if (distribution instanceof Univariate single) {
            return List.of(new Implied(single.mean(), single.sd(), single.quantile(0.025), single.quantile(0.975)));
        }
        double[] draw = new double[Math.max(1, distribution.components().size())];
        double[][] columns = new double[draw.length][draws];
        RandomStream random = RandomStream.seeded(0);
        for (int i = 0; i < draws; i++) {
            distribution.sample(random, draw);
            for (int component = 0; component < draw.length; component++) {
                columns[component][i] = draw[component];
            }
        }
        return Arrays.stream(columns).map(ParameterTable::summary).toList();
    }

    static int component(Parameter parameter, Distribution distribution) {
        return distribution.components().isEmpty()
                ? 0
                : distribution
                        .components()
                        .indexOf(parameter.name().substring(parameter.owner().length() + 1));
    }

    private static Implied summary(double[] draws) {
        int count = draws.length;
        double mean = Arrays.stream(draws).reduce(0, Double::sum) / count;
        double squares = Arrays.stream(draws).reduce(0, (sum, draw) -> sum + (draw - mean) * (draw - mean));
        Arrays.sort(draws);
        return new Implied(mean, Math.sqrt(squares / (count - 1)), draws[count / 40], draws[count - 1 - count / 40]);
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
