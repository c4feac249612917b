package org.qalyx.core.shell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.qalyx.api.Configured;
import org.qalyx.api.Faults;
import org.qalyx.api.Plugins;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.ProbabilisticAnalysis;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;

/** The base case and the analyses of one model: for everyone, then for each subgroup. */
final class ModelRun {
    private static final int PATIENTS_CHECKED = 1000;

    private final Session session;
    private final ModelView everyone;
    private final CompiledModel model;
    private final Plugins required;
    private final Map<String, Simulation> simulations = new HashMap<>();

    ModelRun(Session session, ModelView everyone) {
        this.session = session;
        this.everyone = everyone;
        this.model = everyone.compiled();
        this.required = session.environment().forModel(model.source()).plugins();
    }

    /** Finds the faults of the analyses' arguments and of the base case, all at once. */
    BlockResults check() {
        ModelView tried = everyone.withPatients(
                Math.min(PATIENTS_CHECKED, everyone.patients().orElse(1)));
        Faults faults = new Faults();
        model.analyses()
                .values()
                .forEach(analysis -> faults.check(() -> analysis.plugin().check(analysis.arguments(), everyone)));
        Optional<BlockResults> base = faults.attempt(tried::traceBaseCase);
        faults.throwIfAny();
        return base.orElseThrow();
    }

    Optional<Simulation> run(Result into) {
        // Faults of the analyses should not wait for a long run of patients.
        BlockResults checked = check();
        BlockResults traced = everyone.patients().orElse(0) > PATIENTS_CHECKED ? everyone.traceBaseCase() : checked;
        Simulation base = everyone.summarise(traced);
        model.warnings().forEach(into::warn);
        base.warnings().forEach(into::warn);
        describe(everyone, base, traced.whole(), into);
        into.put("model", ModelReport.describe(model));
        model.profile().ifPresent(comparison -> into.put("profile", comparison));
        if (!model.evidence().isEmpty()) {
            into.put("evidence", model.evidence());
        }
        for (int group = 0; group < model.subgroups().size(); group++) {
            Subgroup subgroup = model.subgroups().get(group);
            if (subgroup.name().isEmpty()) {
                continue;
            }
            Result part = new Result("Subgroup " + subgroup.name()).put("share", subgroup.share());
            if (model.subgroups().size() == 1) {
                part = ValuesOnly.of(into, List.of("base_case", "analyses")).put("share", subgroup.share());
            } else {
                ModelView view = everyone.inSubgroup(subgroup.name());
                describe(
                        view, within(base, view), traced.bySubgroup().get(group).ledgers(), part);
            }
            into.at("subgroups").put(subgroup.name(), part);
        }
        return firstProbabilistic().map(this::simulation);
    }

    private void describe(ModelView view, Simulation base, List<Ledger> traces, Result into) {
        Result baseCase = BaseCaseReport.describe(model, base, traces);
        Histories.describe(session, view, baseCase);
        into.put("base_case", baseCase);
        Result analyses = into.at("analyses");
        model.analyses()
                .forEach((name, analysis) ->
                        analyses.put(name, analysis.plugin().run(analysis.arguments(), new Lent(name, view, base))));
    }

    private Optional<String> firstProbabilistic() {
        return model.analyses().keySet().stream().filter(this::isProbabilistic).findFirst();
    }

    private boolean isProbabilistic(String name) {
        return analysis(name).plugin() instanceof ProbabilisticAnalysis;
    }

    private Configured<Analysis> analysis(String name) {
        return Objects.requireNonNull(model.analyses().get(name));
    }

    private synchronized Simulation simulation(String name) {
        Configured<Analysis> analysis = analysis(name);
        return simulations.computeIfAbsent(
                name, absent -> ((ProbabilisticAnalysis) analysis.plugin()).simulate(analysis.arguments(), everyone));
    }

    private static Simulation within(Simulation whole, ModelView view) {
        return view.subgroup()
                .map(name -> Objects.requireNonNull(whole.subgroups().get(name)))
                .orElse(whole);
    }

    private final class Lent extends PluginContext implements AnalysisContext {
        private final String analysisName;
        private final ModelView view;
        private final Simulation base;

        Lent(String analysisName, ModelView view, Simulation base) {
            super(session, analysisName);
            this.analysisName = analysisName;
            this.view = view;
            this.base = base;
        }

        @Override
        public Plugins plugins() {
            return required;
        }

        @Override
        public Model model() {
            return view;
        }

        @Override
        public Optional<String> subgroup() {
            return view.subgroup();
        }

        @Override
        public Simulation baseCase() {
            return base;
        }

        @Override
        public boolean hasSimulation() {
            return firstProbabilistic().isPresent();
        }

        @Override
        public Simulation simulation() {
            return within(ModelRun.this.simulation(supplier()), view);
        }

        @Override
        public Simulation simulate(Model variant) {
            Configured<Analysis> analysis = analysis(supplier());
            return ((ProbabilisticAnalysis) analysis.plugin())
                    .simulateVariant(
                            analysis.arguments(), variant, everyone, () -> ModelRun.this.simulation(supplier()));
        }

        private String supplier() {
            return isProbabilistic(analysisName)
                    ? analysisName
                    : firstProbabilistic()
                            .orElseThrow(() -> model.source()
                                    .get("analyses")
                                    .get(analysisName)
                                    .keyFault(
                                            "This analysis uses the draws of a probabilistic analysis, and there is none.",
                                            "Add one under 'analyses', as in 'psa: {draws: 10000}'."));
        }
    }
}
