package org.qalyx.frontends.plugins.scaffold;

import java.util.List;
import java.util.Locale;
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
import org.qalyx.core.model.ExtensionPoints;

/**
 * The starting point for one extension point. Its own files are in the resource folder named after its kind.
 *
 * @param helpers the classes from {@code shared} that the method uses
 * @param testHelpers those that its test uses
 * @param inputs the files that the command reads
 * @param command what follows {@code qalyx} to use the method
 */
record Template(
        Class<? extends Plugin> point,
        List<String> helpers,
        List<String> testHelpers,
        List<String> inputs,
        String command) {
    private static final List<String> NONE = List.of();
    private static final List<String> STUB = List.of("Stub");
    private static final List<String> INQUIRY = List.of("Stub", "UniformCure");
    private static final List<String> MODEL = List.of("model.yaml");
    private static final List<String> MODEL_AND_DATA = List.of("model.yaml", "data.csv");
    private static final String RUN = "run model.yaml";

    static final List<Template> ALL = List.of(
            new Template(ModelType.class, NONE, STUB, MODEL, RUN),
            new Template(DistributionFamily.class, NONE, NONE, MODEL, RUN),
            new Template(Sampler.class, NONE, NONE, MODEL, RUN),
            new Template(SurvivalFamily.class, NONE, NONE, MODEL, RUN),
            new Template(SurvivalFitter.class, List.of("Normal"), STUB, MODEL_AND_DATA, RUN),
            new Template(Extrapolation.class, NONE, STUB, MODEL, RUN),
            new Template(TemporalUncertainty.class, NONE, STUB, MODEL, RUN),
            new Template(FormulaFunction.class, NONE, NONE, MODEL, RUN),
            new Template(Analysis.class, NONE, STUB, MODEL, RUN),
            new Template(EvppiEstimator.class, List.of("Bins"), INQUIRY, MODEL, RUN),
            new Template(EvsiEstimator.class, List.of("Bins"), INQUIRY, MODEL, RUN),
            new Template(StudyDesign.class, NONE, NONE, MODEL, RUN),
            new Template(SynthesisMethod.class, List.of("Normal"), STUB, MODEL_AND_DATA, RUN),
            new Template(Tool.class, NONE, STUB, NONE, "{{name}} 0.1 --years 2"),
            new Template(Renderer.class, NONE, NONE, MODEL, RUN + " --out results"),
            new Template(Executor.class, NONE, NONE, MODEL, RUN + " --executor {{name}}"));

    static List<String> kinds() {
        return ALL.stream().map(Template::kind).toList();
    }

    static Template of(String kind) {
        return ALL.get(kinds().indexOf(kind));
    }

    String kind() {
        return ExtensionPoints.label(point).toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
