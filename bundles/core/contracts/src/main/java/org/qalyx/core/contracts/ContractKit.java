package org.qalyx.core.contracts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugin;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.execution.Executor;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.StudyDesign;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFitter;
import org.qalyx.api.synthesis.SynthesisMethod;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.api.temporal.TemporalUncertainty;
import org.qalyx.core.shell.InstalledPlugin;

/** Puts plug-ins through the checks that follow from the Javadoc of their extension points. It needs no test framework. */
public final class ContractKit implements AutoCloseable {
    private static final Map<Class<? extends Plugin>, Consumer<Trial>> CONTRACTS = Map.ofEntries(
            contract(ModelType.class, ModelTypeContract::check),
            contract(DistributionFamily.class, DistributionContract::check),
            contract(Sampler.class, SamplerContract::check),
            contract(SurvivalFamily.class, CurveContract::check),
            contract(SurvivalFitter.class, FitterContract::check),
            contract(Extrapolation.class, TemporalContract::extrapolation),
            contract(TemporalUncertainty.class, TemporalContract::uncertainty),
            contract(FormulaFunction.class, FunctionContract::check),
            contract(Analysis.class, ResultContract::analysis),
            contract(EvppiEstimator.class, EstimatorContract::perfect),
            contract(EvsiEstimator.class, EstimatorContract::sample),
            contract(StudyDesign.class, StudyContract::check),
            contract(SynthesisMethod.class, SynthesisContract::check),
            contract(Tool.class, ResultContract::tool),
            contract(Renderer.class, RendererContract::check),
            contract(Executor.class, ExecutorContract::check));

    private final Bench bench;
    private final Examples builtIn;

    /** Takes the installed plug-ins, whose standard methods make up the models that the checks run. */
    public ContractKit(List<InstalledPlugin> installed, Limits limits) {
        bench = new Bench(List.copyOf(installed), limits, new Scratch());
        builtIn = Examples.read(bench.scratch().resource("examples.yaml"), limits);
    }

    /** Returns a finding for each check on each example. Call it on a thread with a large stack, as the shell needs. */
    public List<Finding> verify(InstalledPlugin subject, Examples supplied) {
        Trial start = new Trial(bench, subject, Optional.empty());
        Once<Plugin> plugin = new Once<>(subject.service());
        start.check(
                "it starts, and its signature is well formed", () -> SignatureContract.check(subject, plugin.get()));
        boolean usable = start.findings().get(0).verdict() == Finding.Verdict.PASSED;
        start.check(
                "no other bundle uses its name", () -> SignatureContract.requireOwnName(subject, bench.installed()));
        Consumer<Trial> contract = CONTRACTS.get(subject.kind());
        if (!usable || contract == null) {
            start.findings()
                    .add(new Finding(
                            "its behaviour",
                            Finding.Verdict.NOT_CHECKED,
                            usable
                                    ? "This kind of plug-in is not part of the public API."
                                    : "The first check must pass first."));
            return List.copyOf(start.findings());
        }
        List<Finding> findings = new ArrayList<>(start.findings());
        InstalledPlugin started = new InstalledPlugin(
                subject.kind(), subject.name(), subject.bundle(), subject.version(), plugin, subject.sha256());
        List<Optional<Example>> examples = examples(subject, plugin.get(), supplied);
        for (int i = 0; i < examples.size(); i++) {
            Trial trial = new Trial(bench.with(subject.kind(), subject.name(), plugin.get()), started, examples.get(i));
            contract.accept(trial);
            String which = examples.size() == 1 ? "" : " (example " + (i + 1) + ")";
            trial.findings()
                    .forEach(
                            found -> findings.add(new Finding(found.check() + which, found.verdict(), found.detail())));
        }
        return List.copyOf(findings);
    }

    /** Returns an empty folder that lasts until the kit is closed. */
    public Path newFolder() {
        return bench.scratch().newFolder();
    }

    @Override
    public void close() {
        bench.scratch().close();
    }

    private List<Optional<Example>> examples(InstalledPlugin subject, Plugin plugin, Examples supplied) {
        List<Example> written =
                (subject.bundle().startsWith("org.qalyx.") ? supplied.or(builtIn) : supplied).of(subject);
        return written.isEmpty()
                ? List.of(Example.madeUp(subject.kind(), plugin.signature()))
                : written.stream().map(Optional::of).toList();
    }

    private static Map.Entry<Class<? extends Plugin>, Consumer<Trial>> contract(
            Class<? extends Plugin> kind, Consumer<Trial> checks) {
        return Map.entry(kind, checks);
    }
}
