package org.qalyx.core.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.Configured;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.Outcome;
import org.qalyx.api.engine.Timeline;
import org.qalyx.api.result.Result;
import org.qalyx.core.formula.Graph;

/**
 * A checked model, bound to its plug-ins. Nothing in it changes any more, so threads may share it.
 *
 * @param written the model file with its overrides, from which variants are made
 * @param source the same, with what its profile fills in
 * @param profile how the model compares with its profile
 * @param columns the names of the uncertain parameters, in the order in which the graph reads them
 * @param timeline the cycles, if there are any
 * @param unused the names that no formula mentions
 */
public record CompiledModel(
        Setting written,
        Setting source,
        Optional<Result> profile,
        List<String> strategies,
        List<Subgroup> subgroups,
        List<Outcome> outcomes,
        Decision decision,
        List<Parameter> parameters,
        List<Exposure> exposures,
        List<String> columns,
        List<String> attributes,
        ParameterSampler sampler,
        Graph graph,
        Optional<Timeline> timeline,
        Map<String, Configured<Analysis>> analyses,
        Map<String, Result> evidence,
        Courses courses,
        List<String> unused,
        List<String> warnings) {

    public String name() {
        return source.find("name").map(Setting::text).orElse("Model");
    }

    public List<String> outcomeNames() {
        return outcomes.stream().map(Outcome::name).toList();
    }

    /** Returns one of the engines; all have the same kind, states and times. */
    public Engine anyEngine() {
        return subgroups.get(0).engines().get(0);
    }
}
