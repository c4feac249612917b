package org.qalyx.core.model;

import java.util.List;
import org.qalyx.api.Plugin;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFitter;

/** The kinds of plug-in, with what users call each and the key by which a model file selects one. */
public final class ExtensionPoints {
    private record Entry(Class<? extends Plugin> kind, String label, String selector) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry(ModelType.class, "model type", "type"),
            new Entry(DistributionFamily.class, "distribution", "distribution"),
            new Entry(Sampler.class, "sampler", "method"),
            new Entry(SurvivalFamily.class, "survival family", "family"),
            new Entry(SurvivalFitter.class, "survival fitter", "fit"),
            new Entry(FormulaFunction.class, "function", "function"),
            new Entry(Analysis.class, "analysis", "type"),
            new Entry(Tool.class, "tool", "tool"),
            new Entry(Renderer.class, "renderer", "renderer"));

    private ExtensionPoints() {}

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
