package org.qalyx.core.shell;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.core.formula.Point;
import org.qalyx.core.model.CompiledModel;

/** Follows the patients of one subgroup in one draw through every strategy. For one thread. */
final class PatientRun {
    private static final int PATIENTS_BETWEEN_CANCEL_CHECKS = 64;

    private final Circumstances circumstances;
    private final int lane;
    private final RandomStream luck;
    private final List<Ledger> ledgers;
    private final PatientView[] views;
    private final PatientEngine.Simulator[] simulators;
    private final double[] own;

    /** Takes the circumstances of the first strategy, the draw's stream, and a ledger for each strategy. */
    PatientRun(
            Circumstances circumstances,
            Point draw,
            int lane,
            RandomStream luck,
            List<Ledger> ledgers,
            IntFunction<PatientView.@Nullable Narrator> narrators) {
        this.circumstances = circumstances;
        this.lane = lane;
        this.luck = luck;
        this.ledgers = ledgers;
        CompiledModel model = circumstances.model();
        views = new PatientView[ledgers.size()];
        simulators = new PatientEngine.Simulator[views.length];
        own = new double[model.outcomes().size()];
        for (int strategy = 0; strategy < views.length; strategy++) {
            views[strategy] = new PatientView(
                    draw, model.attributes().size(), luck, ledgers.get(strategy), lane, narrators.apply(strategy));
            try {
                simulators[strategy] =
                        ((PatientEngine) circumstances.subgroup().engines().get(strategy)).simulator(views[strategy]);
            } catch (InputException fault) {
                throw fault.during(circumstances.under(strategy).describe(lane, ""));
            }
        }
    }

    /** Follows the patients from {@code first} up to {@code end}, and traces them as a part of {@code all}. */
    Scatter follow(int first, int end, int all) {
        double[] totals = new double[views.length * own.length];
        Scatter scatter = new Scatter(totals.length);
        for (int patient = first; patient < end; patient++) {
            if (patient % PATIENTS_BETWEEN_CANCEL_CHECKS == 0) {
                Workers.stopIfCancelled();
            }
            RandomStream random = luck.fork(patient);
            for (int strategy = 0; strategy < views.length; strategy++) {
                simulate(strategy, patient, random);
                for (int outcome = 0; outcome < own.length; outcome++) {
                    totals[strategy * own.length + outcome] = own[outcome];
                }
            }
            scatter.add(totals);
        }
        for (int strategy = 0; strategy < views.length; strategy++) {
            if (ledgers.get(strategy).tracing()) {
                simulators[strategy].report(ledgers.get(strategy).ofPatients(lane, all));
            }
        }
        return scatter;
    }

    /** Returns the totals so far of the patient being followed, or of the last one. */
    double[] totalsSoFar() {
        return own;
    }

    private void simulate(int strategy, int patient, RandomStream random) {
        for (int outcome = 0; outcome < own.length; outcome++) {
            own[outcome] = 0;
        }
        views[strategy].begin(random);
        try {
            simulators[strategy].simulate(own);
        } catch (InputException fault) {
            String moment = "patient " + (patient + 1) + ", time " + Wording.time(views[strategy].time());
            throw fault.during(circumstances.under(strategy).describe(lane, moment));
        }
    }
}
