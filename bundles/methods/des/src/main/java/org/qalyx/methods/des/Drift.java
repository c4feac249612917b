package org.qalyx.methods.des;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks ahead, piece by piece, for the first thing that a rate or condition which mentions a clock brings about. */
final class Drift {
    private final Steps steps;
    private final List<DriftingRateTimer> rates = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Watch> owners = new ArrayList<>();
    private @Nullable Watch switched;

    Drift(Steps steps) {
        this.steps = steps;
    }

    /** Returns the event whose condition ended the last look, if one did. */
    @Nullable
    Watch switched() {
        return switched;
    }

    /** Lives from one time to another, and returns the time at which that had to stop. */
    double follow(Residence state, Watch[] watches, double start, double limit) {
        gather(state, watches);
        if (rates.isEmpty() && conditions.isEmpty()) {
            return limit;
        }
        double from = start;
        while (from < limit) {
            int step = steps.after(from);
            double to = pieceEnd(step, from, Math.min(limit, steps.time(step)));
            double first = firstIn(step, from, to);
            for (int i = 0; i < rates.size(); i++) {
                rates.get(i).spend(from, Math.min(first, to));
            }
            if (first <= to) {
                return first;
            }
            from = to;
        }
        return limit;
    }

    private void gather(Residence state, Watch[] watches) {
        switched = null;
        rates.clear();
        conditions.clear();
        owners.clear();
        for (Timer timer : state.timers()) {
            if (timer instanceof DriftingRateTimer rate) {
                rates.add(rate);
            }
        }
        for (Watch watch : watches) {
            if (watch.isWaiting() && watch.timer() instanceof DriftingRateTimer rate) {
                rates.add(rate);
            }
            Condition condition = watch.driftingCondition(state.index());
            if (condition != null) {
                conditions.add(condition);
                owners.add(watch);
            }
        }
    }

    private double pieceEnd(int step, double from, double limit) {
        double to = limit;
        for (int i = 0; i < rates.size(); i++) {
            to = rates.get(i).pieceEnd(step, from, to);
        }
        for (int i = 0; i < conditions.size(); i++) {
            to = conditions.get(i).pieceEnd(from, to);
        }
        return to;
    }

    private double firstIn(int step, double from, double to) {
        double first = Timer.NEVER;
        for (int i = 0; i < rates.size(); i++) {
            first = Math.min(first, rates.get(i).open(step, from, to));
        }
        for (int i = 0; i < conditions.size(); i++) {
            double change = conditions.get(i).change(owners.get(i).inSpell(), from, to);
            if (change <= first && change <= to) {
                first = change;
                switched = owners.get(i);
            }
        }
        return first;
    }
}
