package org.qalyx.methods.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.core.decision.Phrases;

/** Reports what any method finds: estimates, the studies, and the data of a forest plot. */
record PoolingReport(StudyTable studies, Synthesis synthesis, Result report) {
    private record Row(String label, Estimate estimate) {}

    void write() {
        List<String> components = synthesis.pooled().components();
        report.put("tau2", synthesis.tau2())
                .put("measure", Measure.name(studies.scale()))
                .put("studies", studies.names().size());
        if (!isNetwork()) {
            put(report, 0);
        }
        for (int j = 0; j < components.size(); j++) {
            put(report.at("coefficients", components.get(j)), j);
        }
        if (!synthesis.predictions().isEmpty()) {
            report.say("The variance between studies, tau2, is " + Phrases.number(synthesis.tau2()) + ".");
        }
        if (!studies.covariates().isEmpty()) {
            report.say(
                    "The intercept is the effect where every covariate is zero. Slopes describe studies, not patients.");
        }
        for (Covariates.Covariate covariate : studies.design().all()) {
            if (!covariate.levels().isEmpty()) {
                report.say("The reference level of " + covariate.name() + " is "
                        + covariate.levels().get(0) + ".");
            }
        }
        Chart forest = new Chart("forest", "Forest plot", studies.scale().label(), "");
        if (isNetwork()) {
            report.put("reference", studies.treatments().get(0));
        } else {
            addStudies(forest);
        }
        List<Row> pooled = rows(synthesis.estimates(), "Pooled", "");
        List<Row> predicted = rows(synthesis.predictions(), "In a new study", ", in a new study");
        if (studies.covariates().isEmpty()) {
            add(forest, "Pooled", pooled);
            add(forest, "Prediction", predicted);
        } else {
            // The slopes are the same in a new study, and do not belong on the studies' axis.
            predicted = predicted.stream().limit(1).toList();
        }
        report.add(estimates(Stream.concat(pooled.stream(), predicted.stream()).toList()));
        report.add(studies.scale() == Scale.LOGIT_PROPORTION ? forest : forest.marker("No effect", 0));
    }

    private boolean isNetwork() {
        return studies.layout() != Studies.Layout.EFFECTS;
    }

    /** A slope of log odds has no proportion to go with it. */
    private boolean showsNatural() {
        return studies.scale().transformed()
                && (studies.scale() != Scale.LOGIT_PROPORTION
                        || studies.covariates().isEmpty());
    }

    private void put(Result into, int component) {
        Estimate estimate = synthesis.estimates().get(component);
        into.put("estimate", estimate.value())
                .put("se", estimate.se())
                .put("lower", estimate.lower())
                .put("upper", estimate.upper());
        if (showsNatural()) {
            into.at("natural")
                    .put("estimate", natural(estimate.value()))
                    .put("lower", natural(estimate.lower()))
                    .put("upper", natural(estimate.upper()));
        }
        if (!synthesis.predictions().isEmpty()) {
            Estimate prediction = synthesis.predictions().get(component);
            into.at("prediction")
                    .put("se", prediction.se())
                    .put("lower", prediction.lower())
                    .put("upper", prediction.upper());
        }
    }

    private List<Row> rows(List<Estimate> estimates, String alone, String suffix) {
        List<String> names = synthesis.pooled().components();
        String against = isNetwork() ? " against " + studies.treatments().get(0) : "";
        return IntStream.range(0, estimates.size())
                .mapToObj(j -> new Row(names.isEmpty() ? alone : names.get(j) + against + suffix, estimates.get(j)))
                .toList();
    }

    private Table estimates(List<Row> rows) {
        Table table = intervals(new Table("estimates", "Estimates").column("", Table.Format.TEXT));
        if (showsNatural()) {
            table.column(heading(studies.scale().naturalLabel()), Table.Format.NUMBER)
                    .column("From", Table.Format.NUMBER)
                    .column("To", Table.Format.NUMBER);
        }
        for (Row row : rows) {
            Estimate e = row.estimate();
            if (showsNatural()) {
                table.row(
                        row.label(),
                        e.value(),
                        e.se(),
                        e.lower(),
                        e.upper(),
                        natural(e.value()),
                        natural(e.lower()),
                        natural(e.upper()));
            } else {
                table.row(row.label(), e.value(), e.se(), e.lower(), e.upper());
            }
        }
        return table;
    }

    private void addStudies(Chart forest) {
        double[] effects = studies.effects();
        double[] variances = studies.variances();
        double[] weights = synthesis.weights();
        Table table = intervals(new Table("studies", "Studies").column("Study", Table.Format.TEXT))
                .column("Weight", Table.Format.PROBABILITY);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < effects.length; i++) {
            Estimate e = new Student(effects[i], Math.sqrt(variances[i]), Double.POSITIVE_INFINITY).estimate();
            rows.add(new Row(studies.names().get(i), e));
            table.row(
                    studies.names().get(i),
                    e.value(),
                    e.se(),
                    e.lower(),
                    e.upper(),
                    weights.length == 0 ? null : weights[i]);
        }
        report.put("effects", effects).put("variances", variances).add(table);
        add(forest, "Studies", rows);
    }

    private Table intervals(Table table) {
        return table.column(heading(studies.scale().label()), Table.Format.NUMBER)
                .column("SE", Table.Format.NUMBER)
                .column("Lower 95%", Table.Format.NUMBER)
                .column("Upper 95%", Table.Format.NUMBER);
    }

    private @Nullable Double natural(double effect) {
        double value = studies.scale().natural(effect);
        return Double.isFinite(value) ? value : null;
    }

    private static String heading(String label) {
        return Character.toUpperCase(label.charAt(0)) + label.substring(1);
    }

    private static void add(Chart forest, String name, List<Row> rows) {
        if (!rows.isEmpty()) {
            forest.intervals(
                    name,
                    rows.stream().map(Row::label).toList(),
                    part(rows, Estimate::value),
                    part(rows, Estimate::lower),
                    part(rows, Estimate::upper));
        }
    }

    private static double[] part(List<Row> rows, ToDoubleFunction<Estimate> part) {
        return rows.stream().map(Row::estimate).mapToDouble(part).toArray();
    }
}
