package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Argument;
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

/** The kinds of plug-in, with what users call each and the key by which a model file selects one. */
public final class ExtensionPoints {
    private record Entry(Class<? extends Plugin> kind, String label, String selector) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry(ModelType.class, "model type", "type"),
            new Entry(DistributionFamily.class, "distribution", "distribution"),
            new Entry(Sampler.class, "sampler", "method"),
            new Entry(SurvivalFamily.class, "survival family", "family"),
            new Entry(SurvivalFitter.class, "survival fitter", "fit"),
            new Entry(Extrapolation.class, "extrapolation", "method"),
            new Entry(TemporalUncertainty.class, "temporal uncertainty", "method"),
            new Entry(FormulaFunction.class, "function", "function"),
            new Entry(Analysis.class, "analysis", "type"),
            new Entry(EvppiEstimator.class, "EVPPI estimator", "method"),
            new Entry(EvsiEstimator.class, "EVSI estimator", "method"),
            new Entry(StudyDesign.class, "study design", "design"),
            new Entry(SynthesisMethod.class, "synthesis method", "method"),
            new Entry(Tool.class, "tool", "tool"),
            new Entry(Renderer.class, "renderer", "renderer"),
            new Entry(Executor.class, "executor", "executor"),
            new Entry(Exporter.class, "exporter", "exporter"));

    private static final Argument STEP = Argument.positive(
                    "step", "rounds the time since the evidence up to the end of the current step of this length")
            .optional();

    private ExtensionPoints() {}

    /** Returns a plug-in's arguments, with those that the shell gives to every plug-in of its kind. */
    public static List<Argument> arguments(Class<? extends Plugin> kind, Plugin plugin) {
        List<Argument> arguments = new ArrayList<>(plugin.signature().arguments());
        boolean temporal = kind == Extrapolation.class || kind == TemporalUncertainty.class;
        if (temporal && arguments.stream().noneMatch(own -> own.name().equals(STEP.name()))) {
            arguments.add(STEP);
        }
        return arguments;
    }

    public static List<Class<? extends Plugin>> all() {
        return ENTRIES.stream().<Class<? extends Plugin>>map(Entry::kind).toList();
    }

    public static String label(Class<? extends Plugin> kind) {
        return entry(kind).label();
    }

    public static String selector(Class<? extends Plugin> kind) {
        return entry(kind).selector();
    }

    private static Entry entry(Class<? extends Plugin> kind) {
        return ENTRIES.stream()
                .filter(entry -> entry.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(kind + " is not an extension point"));
    }
}
