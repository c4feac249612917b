package org.qalyx.methods.longterm.waiting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;

/** The uncertain numbers that the evidence will reveal. A joint parameter is revealed whole. */
record Revealed(List<Parameter> parameters) {
    private static final int FEWEST_DRAWS_A_CELL = 10;

    static Revealed in(Model model, Arguments arguments) {
        List<Parameter> uncertain = model.parameters().stream()
                .filter(parameter -> parameter.distribution().isPresent())
                .toList();
        List<String> owners =
                uncertain.stream().map(Parameter::owner).distinct().toList();
        Set<String> named = new HashSet<>();
        Faults faults = new Faults();
        if (arguments.has("parameters")) {
            for (Setting item : arguments.setting("parameters").items()) {
                if (!owners.contains(item.text())) {
                    faults.add(item.fault(
                            "'" + item.text() + "' is not the name of a whole uncertain parameter.",
                            Wording.suggest(item.text(), owners)));
                }
                named.add(item.text());
            }
        }
        faults.throwIfAny();
        List<Parameter> chosen = uncertain.stream()
                .filter(p -> arguments.has("parameters") ? named.contains(p.owner()) : p.temporal())
                .toList();
        if (chosen.isEmpty()) {
            throw arguments.fault(
                    "parameters",
                    "The evidence would reveal nothing: no parameter is named, and by default only uncertain temporal"
                            + " ones count.",
                    "List 'parameters', or state the 'probability' that the evidence will favour adoption.");
        }
        return new Revealed(chosen);
    }

    List<String> owners() {
        return parameters.stream().map(Parameter::owner).distinct().toList();
    }

    List<String> names() {
        return parameters.stream().map(Parameter::name).toList();
    }

    /** Returns the chance if the draws at hand settle it, so that no further run is needed. */
    Optional<Chance> direct(Draws draws, double[] leads, boolean noisy) {
        // The sign of one draw's lead says nothing sure if its patients were drawn by chance.
        if (!noisy && names().containsAll(draws.names())) {
            return Optional.of(Chance.of("sign", leads, draws.replicates(), 0));
        }
        boolean discrete = parameters.stream()
                .allMatch(parameter -> parameter.distribution().orElseThrow().discrete());
        return discrete ? cells(draws, leads) : Optional.empty();
    }

    private Optional<Chance> cells(Draws draws, double[] leads) {
        List<double[]> columns = names().stream().map(draws::column).toList();
        Map<List<Double>, Mean> cells = new HashMap<>();
        Mean[] cellOf = new Mean[draws.count()];
        for (int draw = 0; draw < cellOf.length; draw++) {
            int row = draw;
            cellOf[draw] = cells.computeIfAbsent(
                    columns.stream().map(column -> column[row]).toList(), values -> new Mean());
            cellOf[draw].add(leads[draw]);
            if (cells.size() > draws.count() / FEWEST_DRAWS_A_CELL) {
                return Optional.empty();
            }
        }
        double close = Arrays.stream(cellOf).filter(cell -> !cell.clears(2)).count() / (double) cellOf.length;
        double[] expected = Arrays.stream(cellOf).mapToDouble(Mean::value).toArray();
        return Optional.of(Chance.of("cells", expected, draws.replicates(), close));
    }
}
