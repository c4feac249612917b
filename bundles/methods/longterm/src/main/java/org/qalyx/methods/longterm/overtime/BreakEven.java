package org.qalyx.methods.longterm.overtime;

import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Lead;
import org.qalyx.core.decision.Phrases;

/**
 * When a running total of net benefit first is positive at the end of a cycle, and when it next is negative.
 *
 * @param last the total at the horizon
 */
record BreakEven(@Nullable Double time, @Nullable Double negativeAgain, double last) {
    static BreakEven of(double[] times, double[] totals) {
        int first = 1;
        while (first < times.length && totals[first] <= 0) {
            first++;
        }
        int again = first;
        while (again < times.length && totals[again] >= 0) {
            again++;
        }
        return new BreakEven(
                first < times.length ? times[first] : null,
                again < times.length ? times[again] : null,
                totals[totals.length - 1]);
    }

    static String years(double time) {
        return Phrases.number(time) + (time == 1 ? " year" : " years");
    }

    /** Withholds the times if noise leaves even the sign at the horizon open. */
    BreakEven given(Lead lead) {
        return lead.withinNoise() ? new BreakEven(null, null, last) : this;
    }

    @Nullable
    Object cell(Lead lead) {
        return lead.withinNoise() ? "undecided" : time;
    }

    void put(String strategy, Lead lead, Result into) {
        into.at("break_even").put(strategy, time);
        into.at("negative_again").put(strategy, negativeAgain);
        into.at("net_benefit").put(strategy, last);
        if (lead.patients() > 0) {
            into.at("net_benefit_se").put(strategy, lead.error());
            into.at("undecided").put(strategy, lead.withinNoise());
        }
    }

    String sentence(String strategy, String comparator, Lead lead, Phrases phrases) {
        String end = "; its extra net benefit at the horizon is " + phrases.money(last)
                + (lead.patients() > 0 ? " (standard error from patients " + Phrases.rough(lead.error()) + ")." : ".");
        if (lead.withinNoise()) {
            return "it is undecided whether " + strategy + " breaks even against " + comparator + end;
        }
        if (time == null) {
            return strategy + " never breaks even against " + comparator + end;
        }
        String relapse = negativeAgain == null ? "" : ", but falls behind again at " + years(negativeAgain);
        return strategy + " breaks even against " + comparator + " at " + years(time) + relapse + end;
    }
}
