package org.qalyx.methods.longterm.triage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Lead;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.Phrases;
import org.qalyx.methods.longterm.comparison.Assumption;
import org.qalyx.methods.longterm.comparison.Judgement;

/** The verdict of a triage, and the grounds for it. */
final class TriageReport {
    private static final int MOST_ROWS_PRINTED = 24;
    private static final double SAME_SHARE = 1e-9;

    private final Judgement stated;
    private final AtEvidence atEvidence;
    private final Trials trials;
    private final List<List<Assumption>> flips;
    private final List<String> names;
    private final Phrases phrases;
    private final Result result = new Result("Does the time beyond the evidence matter?");

    TriageReport(Judgement stated, AtEvidence atEvidence, Trials trials) {
        this.stated = stated;
        this.atEvidence = atEvidence;
        this.trials = trials;
        flips = trials.flips(stated);
        names = stated.means().strategies();
        phrases = new Phrases(stated.means().decision());
    }

    Result describe(List<List<Assumption>> subjects) {
        verdict();
        stated.leads().putChoice(result).put("evidence", atEvidence.evidence());
        putError(stated, result);
        Leads.warnOfUndecided("Triage", all().map(Judgement::leads).toList(), result);
        endOfEvidence();
        flips("flips_alone", flips.stream().filter(set -> set.size() == 1).toList(), "Alone");
        flips("flips_together", flips.stream().filter(set -> set.size() > 1).toList(), "Only together");
        tried(subjects);
        tabulate();
        return result;
    }

    private Stream<Judgement> all() {
        return Stream.concat(Stream.of(stated), trials.results().values().stream());
    }

    private Result putError(Judgement judgement, Result into) {
        return stated.leads().noisy()
                ? into.put("lead_se", judgement.leads().margin(stated.best()).error())
                : into;
    }

    private void verdict() {
        String best = stated.bestName();
        // The noise in a lead is known only at the horizon, so one at the end of the evidence cannot be vouched for.
        boolean safe = trials.failures().isEmpty()
                && !stated.leads().noisy()
                && all().allMatch(judgement -> atEvidence.leadIsKept(stated.best(), judgement));
        if (!flips.isEmpty()) {
            result.put("verdict", "temporal-uncertainty-matters")
                    .say(
                            "Temporal uncertainty matters: " + stated.finding()
                                    + " as the model stands, but not under every"
                                    + " assumption tried. Give the assumptions probabilities, and decide on a probabilistic analysis.");
        } else if (all().anyMatch(judgement -> judgement.leads().undecided())) {
            result.put("verdict", "undecided")
                    .say("Patient noise leaves it undecided whether temporal uncertainty matters. As the model stands, "
                            + stated.finding() + ".");
        } else if (safe) {
            result.put("verdict", "safe-at-end-of-evidence")
                    .say("The decision is safe at the end of the evidence: " + best + " already leads, and later years"
                            + " take none of its lead back to speak of, under any assumption tried.");
        } else {
            result.put("verdict", "same-under-extremes")
                    .say(
                            "The decision is the same under all the extreme assumptions tried: " + best
                                    + " is best. If they"
                                    + " span what is plausible, they suffice for the decision, though not for the value of research.");
        }
    }

    private void endOfEvidence() {
        boolean timed = !atEvidence.benefits().isEmpty();
        for (int s = 0; s < names.size(); s++) {
            result.at("net_benefit_at_evidence")
                    .put(names.get(s), timed ? Double.valueOf(atEvidence.lead(s, 0)) : null);
        }
        int best = stated.best();
        atEvidence
                .rivals(best)
                .boxed()
                .min(Comparator.comparingDouble(rival -> atEvidence.lead(best, rival)))
                .ifPresent(rival -> result.say("When the evidence ends, at " + Phrases.number(atEvidence.evidence())
                        + (atEvidence.evidence() == 1 ? " year" : " years") + ", the cumulative net benefit of "
                        + names.get(best) + " against " + names.get(rival)
                        + " is "
                        + phrases.money(atEvidence.lead(best, rival)) + "; at the horizon it is "
                        + phrases.money(stated.lead(best, rival)) + "."));
    }

    private void flips(String key, List<List<Assumption>> sets, String opening) {
        result.put(key, sets.stream().map(this::values).toList());
        if (!sets.isEmpty()) {
            result.say(opening + (sets.size() == 1 ? ", this flips" : ", these flip") + " the decision: "
                    + Phrases.list(sets.stream()
                            .map(set -> "'" + Assumption.describe(set) + "'")
                            .toList()) + ".");
        }
    }

    private void tried(List<List<Assumption>> subjects) {
        int count = trials.results().size();
        result.put("combinations", count).put("bounded", trials.bounded());
        result.put("tried", trials.results().keySet().stream().map(this::values).toList());
        result.put(
                "failed",
                trials.failures().keySet().stream().map(TriageReport::labels).toList());
        String each = subjects.stream()
                .map(options -> options.get(0).subject() + " ("
                        + options.stream().map(Assumption::label).collect(Collectors.joining(", ")) + ")")
                .collect(Collectors.joining("; "));
        String how = subjects.size() == 1
                ? ""
                : trials.bounded() ? ", alone and in some combinations" : ", alone and in every combination";
        result.say("Tried in the base case" + how + " (" + count + " in all), with the rest as stated: " + each + ".");
        if (trials.bounded()) {
            result.say(
                    "The bound on combinations applied: the smallest were tried, and then the extremes that do most for"
                            + " each rival, all at once. One that was left out could flip the decision; raise 'combinations'.");
        }
        trials.failures().values().stream()
                .findFirst()
                .ifPresent(cause ->
                        result.warn("Triage could not run " + trials.failures().size()
                                + " of its combinations, so its verdict leaves them out. List plausible extremes under 'inputs'."
                                + " The first: " + cause));
        double margin = stated.margin(stated.best());
        if (names.size() > 1
                && trials.results().values().stream()
                        .allMatch(
                                one -> Math.abs(one.margin(stated.best()) - margin) <= SAME_SHARE * Math.abs(margin))) {
            result.warn("No assumption that triage tried changes the net benefit, so its verdict tests nothing. List"
                    + " extremes under 'inputs', such as an effect that stops.");
        }
        trials.results().forEach((set, judgement) -> {
            if (set.size() == 1) {
                judgement.warnBeyond(stated, set, result);
            }
        });
    }

    private void tabulate() {
        List<List<Assumption>> all = List.copyOf(trials.results().keySet());
        List<List<Assumption>> shown = all.stream()
                .filter(set -> set.size() == 1 || flips.contains(set))
                .sorted(Comparator.comparingDouble(this::margin))
                .limit(MOST_ROWS_PRINTED)
                .toList();
        String title = "Extremes alone, and those that flip only together (* flips)";
        result.add(
                table("extremes", shown.size() == MOST_ROWS_PRINTED ? title + ": the least favourable" : title, shown));
        result.add(
                table("combinations", "Every combination tried (* flips)", all).asDetail());
        result.add(new Chart(
                        "lead",
                        "Lead of " + stated.bestName() + " over the best other strategy",
                        phrases.inCurrency("Net benefit"),
                        "Assumption")
                .bars(
                        stated.bestName(),
                        shown.stream().map(Assumption::describe).toList(),
                        new double[shown.size()],
                        shown.stream().mapToDouble(this::margin).toArray()));
    }

    private Table table(String id, String title, List<List<Assumption>> sets) {
        Table table = new Table(id, title)
                .column("Assumption", Format.TEXT)
                .column(phrases.inCurrency("Lead of " + stated.bestName()), Format.MONEY)
                .column("Best", Format.TEXT);
        if (stated.leads().noisy()) {
            table.column("SE from patients", Format.MONEY);
        }
        addRow(table, "(as stated)", stated);
        sets.forEach(set -> addRow(table, Assumption.describe(set), judgement(set)));
        return table;
    }

    private void addRow(Table table, String label, Judgement judgement) {
        Lead lead = judgement.leads().margin(stated.best());
        List<Object> row = new ArrayList<>(List.of(label, lead.value(), judgement.marked(stated)));
        if (stated.leads().noisy()) {
            row.add(lead.error());
        }
        table.row(row.toArray());
    }

    private Result values(List<Assumption> set) {
        Judgement judgement = judgement(set);
        Result values = new Result("").put("assumptions", labels(set));
        judgement
                .leads()
                .putChoice(values)
                .put("flips", judgement.differs(stated))
                .put("lead", margin(set));
        return putError(judgement, values);
    }

    private static Result labels(List<Assumption> set) {
        Result labels = new Result("");
        set.forEach(one -> labels.put(one.subject(), one.label()));
        return labels;
    }

    private double margin(List<Assumption> set) {
        return judgement(set).margin(stated.best());
    }

    private Judgement judgement(List<Assumption> set) {
        return Objects.requireNonNull(trials.results().get(set));
    }
}
