package org.qalyx.methods.longterm.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Increment;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.Phrases;

/** The cells of a comparison as values, tables, a chart and a finding. */
final class CellsReport {
    private static final int MOST_ROWS_PRINTED = 24;

    /** What a decision rests on. */
    enum Basis {
        BASE_CASE("base_case", "in the base case"),
        PSA("psa", "on the means of the draws");

        final String key;
        final String phrase;

        Basis(String key, String phrase) {
            this.key = key;
            this.phrase = phrase;
        }

        String opening() {
            return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
        }
    }

    private final List<List<Assumption>> inputs;
    private final List<List<Assumption>> cells;
    private final Result result;

    CellsReport(List<List<Assumption>> inputs, List<List<Assumption>> cells, Result result) {
        this.inputs = inputs;
        this.cells = cells;
        this.result = result;
    }

    void describe(Basis basis, Judgement stated, List<Judgement> judged) {
        Table table = table(
                basis, new Phrases(stated.means().decision()), stated.leads().noisy());
        put(stated, stated, result.at("stated", basis.key));
        addRows(table, "(as stated)", stated, stated);
        for (int i = 0; i < cells.size(); i++) {
            String[] labels = cells.get(i).stream().map(Assumption::label).toArray(String[]::new);
            put(judged.get(i), stated, result.at("cells").at(labels).at(basis.key));
            addRows(table, label(cells.get(i)), judged.get(i), stated);
            judged.get(i).warnBeyond(stated, cells.get(i), result);
        }
        boolean tooLong = table.rows().size() > MOST_ROWS_PRINTED;
        result.add(tooLong ? table.asDetail() : table);
        if (tooLong || inputs.size() == 2) {
            result.add(decisions(basis, stated, judged));
        }
        result.add(chart(basis, stated, judged));
        say(basis, stated, judged);
    }

    private static void put(Judgement judgement, Judgement stated, Result into) {
        Comparison means = judgement.means();
        judgement.leads().putChoice(into).put("differs", judgement.differs(stated));
        for (int s = 0; s < means.strategies().size(); s++) {
            String name = means.strategies().get(s);
            Optional<Increment> step = means.increment(s);
            into.at("totals", name).put("cost", means.cost(s)).put("effect", means.effect(s));
            into.at("incremental", name)
                    .put("status", means.status(s).key())
                    .put(
                            "comparator",
                            step.map(i -> means.strategies().get(i.comparator()))
                                    .orElse(null))
                    .put("cost", step.map(Increment::cost).orElse(null))
                    .put("effect", step.map(Increment::effect).orElse(null))
                    .put("icer", step.flatMap(CellsReport::icer).orElse(null));
            into.at("incremental_net_benefit").put(name, judgement.lead(s, 0));
            if (judgement.leads().noisy()) {
                into.at("incremental_net_benefit_se")
                        .put(name, judgement.leads().between(s, 0).error());
            }
            if (!judgement.probabilities().isEmpty()) {
                into.at("probability_best").put(name, judgement.probabilities().get(s));
            }
        }
    }

    private Table table(Basis basis, Phrases phrases, boolean noisy) {
        Table table = new Table(basis.key, phrases.inCurrency("Results " + basis.phrase))
                .column(subjects(), Format.TEXT)
                .column("Strategy", Format.TEXT)
                .column("Extra cost", Format.MONEY)
                .column("Extra " + phrases.effect(), Format.NUMBER)
                .column("ICER", Format.MONEY)
                .column("Net benefit", Format.MONEY);
        if (noisy) {
            table.column("SE from patients", Format.MONEY);
        }
        if (basis == Basis.PSA) {
            table.column("P(best)", Format.PROBABILITY);
        }
        return table.column("Best", Format.TEXT);
    }

    private static void addRows(Table table, String label, Judgement judgement, Judgement stated) {
        Comparison means = judgement.means();
        List<String> names = means.strategies();
        for (int s : means.byCost()) {
            means.increment(s).ifPresent(step -> {
                List<Object> row = new ArrayList<>(List.of(
                        label, names.get(s) + " vs " + names.get(step.comparator()), step.cost(), step.effect()));
                row.add(icer(step)
                        .map(Object.class::cast)
                        .orElse(means.status(s).key()));
                row.add(judgement.lead(s, step.comparator()));
                if (stated.leads().noisy()) {
                    row.add(judgement.leads().between(s, step.comparator()).error());
                }
                if (!judgement.probabilities().isEmpty()) {
                    row.add(judgement.probabilities().get(s));
                }
                row.add(judgement.marked(stated));
                table.row(row.toArray());
            });
        }
    }

    private Table decisions(Basis basis, Judgement stated, List<Judgement> judged) {
        Table table =
                new Table(basis.key + "_decisions", "Best strategy " + basis.phrase).column(subjects(), Format.TEXT);
        List<String> headings = inputs.size() == 1
                ? List.of("Best")
                : inputs.get(1).stream().map(Assumption::label).toList();
        headings.forEach(heading -> table.column(heading, Format.TEXT));
        for (int first = 0; first < cells.size(); first += headings.size()) {
            List<String> row = new ArrayList<>(List.of(cells.get(first).get(0).label()));
            judged.subList(first, first + headings.size()).forEach(cell -> row.add(cell.marked(stated)));
            table.row(row.toArray());
        }
        return table;
    }

    private Chart chart(Basis basis, Judgement stated, List<Judgement> judged) {
        return new Chart(
                        basis.key + "_lead",
                        "Lead of " + stated.bestName() + " over the best other strategy, " + basis.phrase,
                        new Phrases(stated.means().decision()).inCurrency("Net benefit"),
                        subjects())
                .bars(
                        stated.bestName(),
                        cells.stream().map(CellsReport::label).toList(),
                        new double[cells.size()],
                        judged.stream()
                                .mapToDouble(cell -> cell.margin(stated.best()))
                                .toArray());
    }

    private void say(Basis basis, Judgement stated, List<Judgement> judged) {
        Map<String, List<String>> byWinner = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            if (judged.get(i).flips(stated)) {
                byWinner.computeIfAbsent(judged.get(i).finding(), name -> new ArrayList<>())
                        .add("'" + label(cells.get(i)) + "'");
            }
        }
        result.at("differing")
                .put(basis.key, byWinner.values().stream().mapToInt(List::size).sum());
        String opening = basis.opening() + ", " + stated.finding() + " as the model stands";
        String changes = byWinner.entrySet().stream()
                .map(entry -> entry.getKey() + " under " + Phrases.list(entry.getValue()))
                .collect(Collectors.joining("; "));
        long open = judged.stream().filter(cell -> cell.differs(stated) == null).count();
        String same = open == 0
                ? ", and under every assumption listed."
                : "; patient noise leaves open whether the decision differs under " + open + " of the " + judged.size()
                        + " assumptions listed.";
        Leads.warnOfUndecided(
                "Extrapolations, " + basis.phrase,
                Stream.concat(Stream.of(stated), judged.stream())
                        .map(Judgement::leads)
                        .toList(),
                result);
        result.say(opening + (changes.isEmpty() ? same : ", but " + changes + " (marked *)."));
    }

    private String subjects() {
        return inputs.stream().map(input -> input.get(0).subject()).collect(Collectors.joining(" / "));
    }

    private static String label(List<Assumption> cell) {
        return cell.stream().map(Assumption::label).collect(Collectors.joining(" / "));
    }

    private static Optional<Double> icer(Increment step) {
        return step.icer().stream().boxed().findFirst();
    }
}
