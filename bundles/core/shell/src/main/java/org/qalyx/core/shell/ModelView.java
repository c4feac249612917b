package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.qalyx.api.Configured;
import org.qalyx.api.Limits;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.analysis.Trace;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.ModelCompiler;
import org.qalyx.core.model.Subgroup;
import org.qalyx.core.model.Variants;

/** A compiled model as analyses see it: for everyone, or for one subgroup. */
final class ModelView implements Model {
    private static final int DRAWS_PER_TASK = 1024;

    private final Session session;
    private final CompiledModel compiled;
    private final Optional<String> subgroup;
    private final Draws base;
    private final Optional<Dispatch> dispatch;

    /** The number of patients that an analysis wants in place of the model's own. */
    private final OptionalInt chosenPatients;

    private ModelView(Session session, CompiledModel compiled, Optional<String> subgroup, OptionalInt chosenPatients) {
        this.chosenPatients = chosenPatients;
        this.session = session;
        this.compiled = compiled;
        this.subgroup = subgroup;
        Set<String> uncertain = Set.copyOf(compiled.columns());
        Map<String, double[]> values = new LinkedHashMap<>();
        compiled.parameters().stream()
                .filter(parameter -> uncertain.contains(parameter.name()))
                .forEach(parameter -> values.put(parameter.name(), new double[] {parameter.base()}));
        this.base = new Draws(values, 1, 1);
        this.dispatch = session.cluster().map(cluster -> new Dispatch(session, cluster, this));
    }

    static ModelView compile(Session session, Setting root) {
        return new ModelView(
                session, ModelCompiler.compile(session.environment(), root), Optional.empty(), OptionalInt.empty());
    }

    ModelView in(Session other) {
        return new ModelView(other, compiled, subgroup, chosenPatients);
    }

    Session session() {
        return session;
    }

    CompiledModel compiled() {
        return compiled;
    }

    Optional<String> subgroup() {
        return subgroup;
    }

    ModelView inSubgroup(String name) {
        return new ModelView(session, compiled, Optional.of(name), chosenPatients);
    }

    List<Subgroup> subgroups() {
        List<Subgroup> chosen = compiled.subgroups().stream()
                .filter(group -> subgroup.map(group.name()::equals).orElse(true))
                .toList();
        if (chosen.isEmpty()) {
            throw source().fault(
                            "A variant of the model lacks the subgroup '" + subgroup.orElse("") + "'.",
                            "Run that variant on its own, with --scenario or --set.");
        }
        return chosen;
    }

    @Override
    public List<String> strategies() {
        return compiled.strategies();
    }

    @Override
    public List<String> outcomes() {
        return compiled.outcomeNames();
    }

    @Override
    public double discountRate(String outcome) {
        return compiled.outcomes().get(outcomes().indexOf(outcome)).rate();
    }

    @Override
    public double share() {
        return subgroup.isPresent() ? subgroups().get(0).share() : 1;
    }

    @Override
    public Decision decision() {
        return compiled.decision().forShare(share());
    }

    @Override
    public List<Parameter> parameters() {
        return compiled.parameters();
    }

    @Override
    public List<Exposure> exposures() {
        return compiled.exposures();
    }

    @Override
    public Setting source() {
        return compiled.source();
    }

    @Override
    public Limits limits() {
        return session.limits();
    }

    @Override
    public Model with(Map<String, Setting> overrides) {
        return variant(Variants.with(compiled.written(), overrides));
    }

    @Override
    public Model scenario(Setting name) {
        return variant(Variants.scenario(compiled.written(), name));
    }

    @Override
    public Model pin(Map<String, Double> values) {
        Setting root = compiled.written();
        for (Map.Entry<String, Double> pin : values.entrySet()) {
            root = Variants.pin(root, pin.getKey(), Setting.of(pin.getValue()));
        }
        return variant(root);
    }

    @Override
    public OptionalInt patients() {
        return compiled.anyEngine() instanceof PatientEngine engine
                ? OptionalInt.of(chosenPatients.orElse(engine.patients()))
                : OptionalInt.empty();
    }

    @Override
    public ModelView withPatients(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A draw needs at least one patient");
        }
        limits().require("patients", count, source().get("structure"));
        return patients().isEmpty() ? this : new ModelView(session, compiled, subgroup, OptionalInt.of(count));
    }

    @Override
    public Draws baseValues() {
        return base;
    }

    @Override
    public Draws sample(Configured<Sampler> sampler, int draws) {
        limits().require("draws", draws, sampler.arguments().source());
        SimulationBuilder.requireMemory(compiled, draws);
        Sampler.Design design = sampler.plugin()
                .design(sampler.arguments(), compiled.sampler().slots(), draws, session.random("parameters"));
        double[][] columns = session.workers().newColumns(compiled.columns().size(), draws);
        session.workers().map("Drawing parameters", (draws + DRAWS_PER_TASK - 1) / DRAWS_PER_TASK, task -> {
            int first = task * DRAWS_PER_TASK;
            compiled.sampler().sample(design, first, Math.min(draws, first + DRAWS_PER_TASK), columns);
            return task;
        });
        return named(columns, draws, design.replicates());
    }

    @Override
    public Draws sampleGiven(Map<String, Double> known, int draws, RandomStream random) {
        if (draws < 1) {
            throw new IllegalArgumentException("At least one draw is needed");
        }
        limits().require("draws", draws, source());
        SimulationBuilder.requireMemory(compiled, draws);
        double[] values = new double[compiled.columns().size()];
        Arrays.fill(values, Double.NaN);
        known.forEach((name, value) -> {
            int column = compiled.columns().indexOf(name);
            if (column < 0 || !Double.isFinite(value)) {
                throw new IllegalArgumentException("There can be no draw in which " + name + " is " + value);
            }
            values[column] = value;
        });
        return named(compiled.sampler().sampleGiven(values, draws, random), draws, draws);
    }

    private Draws named(double[][] columns, int draws, int replicates) {
        Map<String, double[]> byName = new LinkedHashMap<>();
        // Entering the names first keeps the order of the file.
        base.names().forEach(name -> byName.put(name, base.column(name)));
        for (int column = 0; column < columns.length; column++) {
            byName.put(compiled.columns().get(column), columns[column]);
        }
        return new Draws(byName, draws, replicates);
    }

    @Override
    public Simulation evaluate(Draws draws) {
        Workload work = workload(draws, false);
        SimulationBuilder builder = new SimulationBuilder(work, patients().orElse(0), session.workers());
        evaluateAll(work, "Evaluating the model", builder::store);
        return builder.build();
    }

    @Override
    public void trace(Draws draws, Consumer<Trace> observer) {

        Engine engine = compiled.anyEngine();
        double[] times = engine.times();
        evaluateAll(
                workload(draws, true),
                "Tracing the model",
                block -> observer.accept(new BlockTrace(times, engine.states(), block.whole())));
    }

    @Override
    public List<Sums> sumGiven(Draws outer, int inner, int parts, RandomStream random) {
        if (inner < 1 || parts < 1) {
            throw new IllegalArgumentException("At least one inner draw and one part are needed");
        }
        InnerLoop loop = new InnerLoop(this, outer, inner, parts, random);
        List<Sums> sums = new ArrayList<>();
        return dispatch.isPresent() && dispatch.get().sum(loop, "Nested run", sums::add)
                ? sums
                : session.workers().map("Nested run", outer.count(), draw -> loop.run(draw, draw));
    }

    /** Evaluates the base case, with its traces. */
    BlockResults traceBaseCase() {
        Engine engine = compiled.anyEngine();
        double cells = (double) engine.times().length
                * (engine.states().size() + outcomes().size());
        limits().require(
                        "trace_cells", cells * strategies().size() * subgroups().size(), source().get("structure"));
        List<BlockResults> only = new ArrayList<>();
        evaluateAll(workload(base, true), "Following patients", only::add);
        return only.get(0);
    }

    /** Returns the base case as a simulation, from its traced results. */
    Simulation summarise(BlockResults traced) {
        SimulationBuilder builder =
                new SimulationBuilder(workload(base, true), patients().orElse(0), session.workers());
        builder.store(traced);
        return builder.build();
    }

    private Workload workload(Draws draws, boolean tracing) {
        return new Workload(compiled, subgroups(), draws, draws == base, tracing, 0);
    }

    private void evaluateAll(Workload work, String label, Consumer<BlockResults> consumer) {
        BlockEvaluator evaluator = evaluator(work);
        if (dispatch.isEmpty() || !dispatch.get().evaluate(evaluator, label, consumer)) {
            evaluator.evaluateAll(session.workers(), label, consumer);
        }
    }

    BlockEvaluator evaluator(Workload work) {
        if (patients().isEmpty()) {
            return new CohortEvaluator(work);
        }
        limits().require(
                        "patient_totals",
                        (double) strategies().size() * outcomes().size(),
                        source().get("strategies"));
        return new PatientEvaluator(session, work, patients().getAsInt());
    }

    private ModelView variant(Setting root) {
        return new ModelView(session, ModelCompiler.compile(session.environment(), root), subgroup, chosenPatients);
    }
}
