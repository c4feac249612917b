package org.qalyx.methods.longterm.overtime;

import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Phrases;

/** How much of the base case falls after the evidence ends. */
record ExposureReport(Course course, double evidence) {
    void describe(Result into) {
        Decision decision = course.model().decision();
        Phrases phrases = new Phrases(decision);
        Result values = into.at("exposure")
                .put("evidence", evidence)
                .put("horizon", course.horizon())
                .put("unobserved_ratio", unobservedRatio(evidence));
        Table table = new Table("exposure", "Share that falls after " + BreakEven.years(evidence) + " (%)")
                .column("Of", Format.TEXT)
                .column("Cost", Format.NUMBER)
                .column(phrases.effect(), Format.NUMBER);
        for (int strategy = 0; strategy < course.accruals().size(); strategy++) {
            String name = course.name(strategy);
            shares(course.accruals().get(strategy), values.at("share_after", name), table, name);
        }
        into.say(
                evidence < course.horizon()
                        ? "The evidence ends at " + BreakEven.years(evidence) + ", and the model runs for another "
                                + BreakEven.years(course.horizon() - evidence) + "."
                        : "The evidence covers the whole horizon.");
        for (int strategy : course.others()) {
            String name = course.name(strategy);
            Accrual increment = course.increment(strategy);
            String label = name + " less " + course.name(course.comparator());
            shares(increment, values.at("incremental_share_after", name), table, label);
            double observed = course.at(course.lead(strategy), evidence);
            values.at("net_benefit_at_evidence").put(name, observed);
            if (evidence < course.horizon() && course.others().length <= NetBenefitOverTime.MOST_SENTENCES) {
                into.say("By then the extra net benefit of " + name + " is " + phrases.money(observed)
                        + rest(shareAfter(increment.effects()), phrases));
            }
        }
        into.add(table);
        describeInputs(values.at("inputs"), into);
    }

    private static String rest(@Nullable Double share, Phrases phrases) {
        if (share == null) {
            return ".";
        }
        return share >= 0 && share <= 1
                ? "; " + Phrases.percent(share) + " of its difference in " + phrases.effect() + " comes later."
                : "; the difference in " + phrases.effect() + " runs the other way afterwards.";
    }

    private void describeInputs(Result values, Result into) {
        Table table = new Table("inputs", "Where each input's evidence ends")
                .column("Input", Format.TEXT)
                .column("Evidence (years)", Format.NUMBER)
                .column("Unobserved years per observed year", Format.NUMBER);
        for (Exposure input : course.model().exposures()) {
            Double ratio = unobservedRatio(input.evidence());
            values.at(input.name()).put("evidence", input.evidence()).put("unobserved_ratio", ratio);
            table.row(input.name(), input.evidence(), ratio);
        }
        if (!table.rows().isEmpty()) {
            into.add(table);
        }
    }

    private void shares(Accrual accrual, Result values, Table table, String label) {
        Double cost = shareAfter(accrual.costs());
        Double effect = shareAfter(accrual.effects());
        values.put("cost", cost).put("effect", effect);
        table.row(label, cost == null ? null : 100 * cost, effect == null ? null : 100 * effect);
    }

    private @Nullable Double shareAfter(double[] totals) {
        double total = totals[totals.length - 1];
        return ratio(total - course.at(totals, evidence), total);
    }

    private @Nullable Double unobservedRatio(double end) {
        return ratio(Math.max(0, course.horizon() - end), end);
    }

    private static @Nullable Double ratio(double part, double whole) {
        double ratio = part / whole;
        return Double.isFinite(ratio) ? ratio + 0.0 : null;
    }
}
