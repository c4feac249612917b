package org.qalyx.methods.synthesis;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.core.decision.Phrases;

/** The checked evidence in a table, as methods see it. */
final class StudyTable implements Studies {
    private final Columns columns;
    private final Effects effects;
    private final Network network;
    private final Covariates covariates;

    StudyTable(Arguments arguments, Limits limits, Result report) {
        columns = new Columns(arguments);
        limits.require("synthesis_rows", columns.table.rows(), arguments.setting("data"));
        if (arguments.has("treatment")) {
            refuse(arguments, "covariates", "A network cannot have covariates.");
            network = Network.read(columns, report);
            effects = Effects.ofAllRows(network.scale(), new double[0], new double[0]);
        } else {
            refuse(arguments, "reference", "Only a network, which names 'treatment', has a reference.");
            List<String> names = rowNames(columns, report);
            effects = read(columns, names, report).checked(columns);
            network = Network.none(
                    effects.scale(),
                    Arrays.stream(effects.rows()).mapToObj(names::get).toList());
        }
        columns.requireAllUsed();
        int count = network.studies().size();
        if (count < 2) {
            boolean dropped = network.layout() == Layout.EFFECTS && count < columns.table.rows();
            throw arguments.fault(
                    "data",
                    "A synthesis needs at least two studies, and there is " + (count == 0 ? "none" : "only one")
                            + (dropped ? " once those with empty cells are left out." : "."),
                    dropped
                            ? "See 'empty_cells' and 'double_zero'."
                            : "Add studies, or give the one result a distribution of its own.");
        }
        covariates = new Covariates(columns, effects.rows(), limits);
    }

    Covariates design() {
        return covariates;
    }

    @Override
    public Layout layout() {
        return network.layout();
    }

    @Override
    public Scale scale() {
        return network.scale();
    }

    @Override
    public List<String> names() {
        return network.studies();
    }

    @Override
    public double[] effects() {
        return effects.values().clone();
    }

    @Override
    public double[] variances() {
        return effects.variances().clone();
    }

    @Override
    public List<String> covariates() {
        return covariates.terms();
    }

    @Override
    public double[][] covariateValues() {
        return covariates.matrix();
    }

    @Override
    public List<String> treatments() {
        return network.treatments();
    }

    @Override
    public List<Arm> arms() {
        return network.arms();
    }

    @Override
    public List<Contrast> contrasts() {
        return network.contrasts();
    }

    @Override
    public InputException fault(int row, String cause, String remedy) {
        if (layout() != Layout.EFFECTS) {
            return columns.fault(row, "treatment", cause, remedy);
        }
        return columns.fault(row < 0 ? -1 : effects.rows()[row], columns.lead(), cause, remedy);
    }

    private static void refuse(Arguments arguments, String name, String cause) {
        if (arguments.has(name)) {
            throw arguments.fault(name, cause, "Leave out '" + name + "'.");
        }
    }

    private static Effects read(Columns columns, List<String> names, Result report) {
        return switch (columns.lead()) {
            case "effect" -> Effects.given(columns, names, report);
            case "events" -> new CountEffects(columns).effects(names, report);
            default -> Effects.ofMeans(columns);
        };
    }

    private static List<String> rowNames(Columns columns, Result report) {
        List<String> given = columns.studies()
                .orElseGet(() -> IntStream.rangeClosed(1, columns.table.rows())
                        .mapToObj(row -> "Study " + row)
                        .toList());
        Set<String> names = new LinkedHashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        for (int row = 0; row < given.size(); row++) {
            String name = given.get(row);
            while (!names.add(name)) {
                repeated.add(given.get(row));
                name += " (row " + (row + 1) + ")";
            }
        }
        if (!repeated.isEmpty()) {
            report.warn("Rows with one name are pooled as independent studies: " + Phrases.list(List.copyOf(repeated))
                    + ". If they share patients, merge them, or the result will look too precise.");
        }
        return List.copyOf(names);
    }
}
