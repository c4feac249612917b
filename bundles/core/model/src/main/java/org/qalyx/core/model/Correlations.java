package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.Distribution;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** Reads the section {@code correlations}: Spearman's rank correlations between pairs of parameters. */
final class Correlations {
    private record Pair(String first, String second, double rank, Setting source) {}

    private final Compilation model;
    private final Map<String, Uncertain> drawn = new LinkedHashMap<>();
    private final Map<Set<String>, Pair> pairs = new LinkedHashMap<>();

    private Correlations(Compilation model) {
        this.model = model;
        model.parameters.uncertain().forEach(parameter -> drawn.put(parameter.name(), parameter));
    }

    /** Returns a copula for each set of linked parameters. Call this once every parameter is declared. */
    static List<Copula> read(Compilation model) {
        Correlations reader = new Correlations(model);
        Faults faults = new Faults();
        model.root.find("correlations").ifPresent(section -> {
            model.environment.limits().require("correlations", section.items().size(), section);
            section.items().forEach(entry -> faults.check(() -> reader.add(entry)));
        });
        faults.throwIfAny();
        List<Copula> copulas = new ArrayList<>();
        reader.linkedSets().forEach(names -> faults.check(() -> copulas.add(reader.copula(names))));
        faults.throwIfAny();
        return List.copyOf(copulas);
    }

    private void add(Setting entry) {
        entry.allowKeys(List.of("between", "rank"));
        Setting between = entry.get("between");
        if (between.isText() || between.items().size() != 2) {
            throw between.fault(
                    "A correlation is between two parameters.",
                    "Write 'between: [a, b]', with an entry for each pair.");
        }
        Faults faults = new Faults();
        between.items().forEach(name -> faults.check(() -> requireSuitable(name)));
        faults.throwIfAny();
        String first = between.items().get(0).text();
        String second = between.items().get(1).text();
        if (first.equals(second)) {
            throw between.fault("'" + first + "' is named twice.", "Name two different parameters.");
        }
        double rank = model.shared.constant(entry.get("rank"));
        if (!(Math.abs(rank) <= 1)) {
            throw entry.get("rank")
                    .fault(
                            "A rank correlation lies between -1 and 1, and this is " + Wording.number(rank) + ".",
                            "Correct it.");
        }
        if (pairs.putIfAbsent(Set.of(first, second), new Pair(first, second, rank, entry)) != null) {
            throw between.fault(
                    "The correlation between '" + first + "' and '" + second + "' is already stated.",
                    "Keep one entry.");
        }
    }

    private void requireSuitable(Setting given) {
        String name = given.text();
        Optional<String> owner = model.parameters.ownerOf(name);
        Uncertain parameter = drawn.get(owner.orElse(name));
        if (parameter == null) {
            throw owner.isPresent()
                    ? given.fault(
                            "'" + name + "' has no distribution of its own, so it cannot be correlated.",
                            "Give it a distribution, or remove this entry. To fix a correlated parameter, pin it.")
                    : given.fault("There is no parameter '" + name + "'.", Wording.suggest(name, drawn.keySet()));
        }
        Distribution distribution = parameter.atBase();
        if (!distribution.components().isEmpty() || distribution.dimension() != 1) {
            throw given.fault(
                    "'" + parameter.name()
                            + "' is drawn jointly, and a rank correlation would disturb its distribution.",
                    "Correlate single-number parameters, or put both in one 'multivariate-normal' or 'draws' parameter.");
        }
        if (!distribution.levels().isEmpty()) {
            throw given.fault(
                    "'" + name + "' chooses among alternatives, which have no ranks.",
                    "Let the other parameter's distribution depend on it instead.");
        }
        if (parameter.parents().length > 0) {
            throw given.fault(
                    "The distribution of '" + name
                            + "' depends on other uncertain parameters, so its draws would not have the stated correlation.",
                    "Correlate the parameters on which it depends, or write it as a formula of parameters that are drawn directly.");
        }
        if (distribution.discrete() && !parameter.pinned()) {
            model.warn(
                    given,
                    "'" + name
                            + "' takes only a few values. Its draws tie, so their rank correlation will differ from the one stated, usually towards 0.");
        }
    }

    private List<Set<String>> linkedSets() {
        List<Set<String>> sets = new ArrayList<>();
        for (Pair pair : pairs.values()) {
            Set<String> joined = new HashSet<>(List.of(pair.first(), pair.second()));
            sets.stream()
                    .filter(set -> set.contains(pair.first()) || set.contains(pair.second()))
                    .forEach(joined::addAll);
            sets.removeIf(joined::containsAll);
            sets.add(joined);
        }
        return sets;
    }

    private Copula copula(Set<String> linked) {
        List<Uncertain> members = drawn.values().stream()
                .filter(parameter -> linked.contains(parameter.name()))
                .toList();
        List<String> names = members.stream().map(Uncertain::name).toList();
        List<Pair> stated = pairs.values().stream()
                .filter(pair -> linked.contains(pair.first()))
                .toList();
        Setting source = stated.get(0).source();
        model.environment.limits().require("correlated_parameters", names.size(), source);
        double[][] matrix = new double[names.size()][names.size()];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] = 1;
        }
        for (Pair pair : stated) {
            int i = names.indexOf(pair.first());
            int j = names.indexOf(pair.second());
            // The correlation of normal scores whose ranks have the stated one; rounding must not spoil a perfect one.
            matrix[i][j] = Math.abs(pair.rank()) == 1 ? pair.rank() : 2 * StrictMath.sin(Math.PI * pair.rank() / 6);
            matrix[j][i] = matrix[i][j];
        }
        CorrelationMatrix correlations = new CorrelationMatrix(matrix);
        return new Copula(
                members,
                correlations
                        .factor()
                        .orElseThrow(() -> conflict(
                                correlations.conflict().stream().map(names::get).toList(), stated)),
                source);
    }

    private static InputException conflict(List<String> names, List<Pair> stated) {
        List<Pair> among = stated.stream()
                .filter(pair -> names.contains(pair.first()) && names.contains(pair.second()))
                .toList();
        boolean complete = among.size() == names.size() * (names.size() - 1) / 2;
        return among.get(among.size() - 1)
                .source()
                .fault(
                        "The correlations among '" + String.join("', '", names)
                                + "' cannot all hold: the matrix that they imply is not positive semi-definite.",
                        complete
                                ? "Check their signs, or weaken them."
                                : "A pair that is not listed has a correlation of 0. State the missing pairs, or weaken the others.");
    }
}
