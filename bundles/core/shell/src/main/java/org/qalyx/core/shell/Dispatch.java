package org.qalyx.core.shell;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.engine.Engine;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.shell.remote.Job;
import org.qalyx.core.shell.remote.Units;
import org.qalyx.core.shell.remote.Waves;
import org.qalyx.core.shell.remote.WireReader;
import org.qalyx.core.shell.remote.WireWriter;

/** Sends the large work of one model to the run's cluster. {@link RemoteTask} is the other end. */
final class Dispatch {
    /** What a patient in one strategy, and the drawing of a parameter, roughly cost in the steps of {@link Units}. */
    private static final double PATIENT_STEPS = 300;

    private static final double PARAMETER_STEPS = 30;

    private final Session session;
    private final Cluster cluster;
    private final ModelView view;
    private final CompiledModel model;
    private byte @Nullable [] job;

    Dispatch(Session session, Cluster cluster, ModelView view) {
        this.session = session;
        this.cluster = cluster;
        this.view = view;
        this.model = view.compiled();
    }

    /** Hands over every block in order. Returns false, having done nothing, if the work should stay here. */
    boolean evaluate(BlockEvaluator evaluator, String label, Consumer<BlockResults> consumer) {
        if (evaluator instanceof PatientEvaluator patients && patients.runs() > 1) {
            return send(label, runs(patients), waves -> {
                PatientEvaluator fed = patients.fedBy(waves::next);
                IntStream.range(0, fed.blocks()).forEach(block -> consumer.accept(fed.evaluate(block)));
            });
        }
        return send(
                label,
                blocks(evaluator),
                waves -> IntStream.range(0, evaluator.blocks())
                        .forEach(block -> consumer.accept(evaluator.read(block, waves.next()))));
    }

    /** Likewise hands over the sums of every outer draw. */
    boolean sum(InnerLoop loop, String label, Consumer<Model.Sums> consumer) {
        Draws outer = loop.outer();
        double steps = loop.inner()
                * (stepsPerDraw() + PARAMETER_STEPS * model.columns().size());
        double numbers = outer.names().size() + 2.0 * model.strategies().size() * loop.parts();
        Units units = new Units(
                outer.count(),
                steps,
                numbers,
                (task, first, count) -> task.integer(RemoteTask.OUTER_DRAWS)
                        .draws(outer, outer.names(), (int) first, count)
                        .whole(outer.first())
                        .integer(loop.inner())
                        .integer(loop.parts())
                        .whole(loop.random().key()));
        return send(label, units, waves -> {
            for (int draw = 0; draw < outer.count(); draw++) {
                WireReader in = waves.next();
                consumer.accept(new Model.Sums(in.numbers(), in.numbers()));
            }
        });
    }

    private Units blocks(BlockEvaluator evaluator) {
        Workload work = evaluator.work;
        int lanes = evaluator.lanes();
        double numbers = lanes * (model.columns().size() + view.subgroups().size() * ledgerNumbers(work))
                + view.subgroups().size() * covariances();
        return new Units(
                evaluator.blocks(),
                lanes * stepsPerDraw(),
                numbers,
                (task, first, count) -> describe(
                        task.integer(RemoteTask.BLOCKS),
                        work,
                        first * lanes,
                        Math.min(work.draws().count(), (first + count) * lanes)));
    }

    /** The units go by draw, then subgroup, then run, which is the order in which they are merged. */
    private Units runs(PatientEvaluator evaluator) {
        Workload work = evaluator.work;
        long perDraw = (long) evaluator.runs() * work.subgroups().size();
        return new Units(
                perDraw * work.draws().count(),
                stepsPerDraw() / perDraw,
                model.columns().size() + ledgerNumbers(work) + covariances(),
                (task, first, count) -> describe(
                        task.integer(RemoteTask.PATIENT_RUNS),
                        work,
                        first / perDraw,
                        (first + count - 1) / perDraw + 1));
    }

    private void describe(WireWriter task, Workload work, long firstDraw, long end) {
        task.draws(work.draws(), model.columns(), (int) firstDraw, (int) (end - firstDraw))
                .flag(work.baseCase())
                .flag(work.tracing())
                .integer((int) firstDraw);
    }

    private boolean send(String label, Units units, Consumer<Waves> reader) {
        if (Workers.insideTask() || !units.worthSending()) {
            return false;
        }
        try (Waves waves = new Waves(
                cluster, job(), units, done -> session.workers().progress().update(label, done, units.count()))) {
            reader.accept(waves);
        }
        return true;
    }

    private synchronized byte[] job() {
        if (job == null) {
            job = new Job(
                            cluster.bundles(),
                            session.seed(),
                            session.limits(),
                            session.environment().sources().copy(),
                            model.written(),
                            view.subgroup(),
                            view.patients().orElse(0),
                            view.parameters().stream().map(Parameter::base).toList())
                    .toBytes();
        }
        return job;
    }

    private double stepsPerDraw() {
        double perArm = view.patients().isPresent()
                ? PATIENT_STEPS * view.patients().getAsInt()
                : Math.max(PARAMETER_STEPS, traceCells());
        return perArm * model.strategies().size() * view.subgroups().size();
    }

    private double ledgerNumbers(Workload work) {
        return model.strategies().size() * (model.outcomes().size() + (work.tracing() ? traceCells() : 0));
    }

    private double covariances() {
        double totals = (double) model.strategies().size() * model.outcomes().size();
        return view.patients().orElse(0) > 1 ? totals * (totals + 5) / 2 : 0;
    }

    private double traceCells() {
        Engine engine = model.anyEngine();
        return (double) engine.times().length
                * (engine.states().size() + model.outcomes().size());
    }
}
