package org.qalyx.core.contracts;

import java.util.Map;
import java.util.Objects;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.execution.Executor;

/** The contract of {@link Executor}. */
final class ExecutorContract {
    /** Enough for the work to be sent, and not kept on local threads. */
    private static final int DRAWS = 20_000;

    private ExecutorContract() {}

    static void check(Trial trial) {
        trial.check("it gives the same bits as local threads", () -> {
            Setting model = Settings.with(trial.model(), "analyses", Map.of("psa", Map.of("draws", DRAWS)));
            Report remote = trial.bench.runOn(trial.subject, trial.example().arguments(), model);
            Stop.require(
                    Objects.deepEquals(ResultContract.draws(trial.bench.run(model, 1)), ResultContract.draws(remote)),
                    "The draws' results differ from a local run's. Return each task's bytes as the worker gave them.");
        });
    }
}
