package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Outcome;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.api.engine.Scope;
import org.qalyx.api.engine.Timeline;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Varies;

/** Checks a model file and binds it to its plug-ins, reporting every fault that it can find. */
public final class ModelCompiler {
    private static final List<String> SECTIONS = List.of(
            "format",
            "name",
            "horizon",
            "outcomes",
            "decision",
            "strategies",
            "subgroups",
            "parameters",
            "correlations",
            "variables",
            "tables",
            "curves",
            "equations",
            "structure",
            "analyses",
            "scenarios",
            "profile",
            "requires",
            "pin");

    final Compilation model;
    /** The binder of each strategy, by subgroup. */
    final Map<String, Map<String, Binder>> binders = new LinkedHashMap<>();

    private final Setting written;
    private final Optional<Profile> profile;
    private final Setting root;
    private final Faults faults;

    ModelCompiler(Environment environment, Setting written) {
        requireFormat(written);
        this.written = written;
        this.profile = Profile.of(written, environment.sources());
        this.root = profile.map(chosen -> chosen.fillIn(written)).orElse(written);
        this.model = new Compilation(environment.forModel(root), root);
        this.faults = model.faults;
    }

    public static CompiledModel compile(Environment environment, Setting root) {
        return new ModelCompiler(environment, root).compile();
    }

    /** Checks the arguments of a plug-in that needs no model. */
    public static Arguments arguments(Environment environment, Signature signature, Setting given) {
        Compilation empty = new Compilation(environment, Setting.of(Map.of()));
        Recipe<Arguments> recipe = new ArgumentBinder(empty.shared).bind(signature.arguments(), given, List.of());
        return empty.parameters.base().make(recipe);
    }

    CompiledModel compile() {
        faults.check(() -> root.allowKeys(SECTIONS));
        faults.check(() -> root.find("name").ifPresent(Setting::text));
        faults.check(() -> Variants.scenarios(root).values().forEach(Setting::entries));
        root.find("horizon").ifPresent(given -> faults.check(model::horizon));
        readSharedDefinitions();
        DecisionReader reader = new DecisionReader(model);
        Optional<List<Outcome>> outcomes = faults.attempt(reader::outcomes);
        Optional<Decision> decision = outcomes.flatMap(all -> faults.attempt(
                () -> reader.decision(all.stream().map(Outcome::name).toList())));
        Map<String, Setting> strategies = faults.attempt(this::strategies).orElse(Map.of());
        List<Subgroup> subgroups =
                faults.attempt(() -> subgroups(strategies, outcomes)).orElse(List.of());
        Map<String, Configured<Analysis>> analyses =
                faults.attempt(this::analyses).orElse(Map.of());
        faults.throwIfAny();
        model.parameters.checkPins();
        List<Copula> copulas = faults.attempt(() -> Correlations.read(model)).orElse(List.of());
        faults.check(
                () -> requirePatientsForAttributes(subgroups.get(0).engines().get(0)));
        faults.throwIfAny();
        boolean timed = !subgroups.get(0).engines().get(0).states().isEmpty()
                && root.find("horizon").isPresent();
        if (timed && model.horizon() > 1) {
            reader.warnOfMissingRates(decision.orElseThrow());
        }
        Optional<Timeline> timeline =
                timed && model.cycleLength().isPresent() ? Optional.of(model.timeline()) : Optional.empty();
        timeline.filter(any -> !subgroups.get(0).engines().get(0).continuous())
                .ifPresent(cycles -> model.exposures.warnOfJumpsInsideCycles(model.roots, cycles, model));
        List<String> columns = model.parameters.columns();
        return new CompiledModel(
                written,
                root,
                profile.map(chosen -> chosen.compare(model, decision.orElseThrow(), analyses)),
                List.copyOf(strategies.keySet()),
                subgroups,
                outcomes.orElseThrow(),
                decision.orElseThrow(),
                model.parameters.all(model.exposures.onlyTemporal(model.roots)),
                model.exposures.all(),
                columns,
                model.definitions.attributes(),
                new ParameterSampler(model.parameters.uncertain(), columns, copulas),
                model.graph,
                timeline,
                analyses,
                model.evidence,
                new Courses(model, binders),
                model.unused(),
                List.copyOf(model.warnings));
    }

    private void requirePatientsForAttributes(Engine engine) {
        if (!(engine instanceof PatientEngine)
                && !model.definitions.attributes().isEmpty()) {
            throw root.get("structure")
                    .get("attributes")
                    .keyFault(
                            "This type of model follows a cohort, whose members have no attributes.",
                            "Choose 'type: microsim' or 'type: des'.");
        }
    }

    private static void requireFormat(Setting root) {
        Setting format = root.find("format")
                .orElseThrow(() -> root.fault("This does not say that it is a model.", "Begin it with 'format: 1'."));
        if (!format.text().equals("1")) {
            throw format.fault(
                    "This version of Qalyx reads format 1, not '" + format.text() + "'.",
                    "Correct the number, or install a later Qalyx.");
        }
    }

    private void readSharedDefinitions() {
        for (Definitions.Definition definition : model.definitions.all()) {
            if (definition.kind() == Definitions.Kind.PARAMETER) {
                faults.check(() -> model.parameters.require(definition));
            } else if (definition.kind() == Definitions.Kind.TABLE) {
                faults.check(() -> model.tables.table(definition));
            }
        }
    }

    private Map<String, Setting> strategies() {
        Setting section = root.get("strategies");
        if (section.entries().isEmpty()) {
            throw section.fault("There are no strategies.", "Name at least one, as in 'usual_care: {}'.");
        }
        return section.entries();
    }

    private List<Subgroup> subgroups(Map<String, Setting> strategies, Optional<List<Outcome>> outcomes) {
        Map<String, Setting> groups =
                root.find("subgroups").map(Setting::entries).orElse(Map.of());
        model.environment.limits().require("arms", (double) strategies.size() * Math.max(1, groups.size()), root);
        Optional<Configured<ModelType>> type = faults.attempt(() -> new ArgumentBinder(model.shared)
                .select(ModelType.class, root.get("structure").get("type"), root.get("structure"), List.of())
                .at(model.parameters.base()));
        Map<String, Double> shares = faults.attempt(() -> shares(groups)).orElse(Map.of());
        List<Subgroup> subgroups = new ArrayList<>();
        List<String> names = List.copyOf(strategies.keySet());
        for (String group : groups.isEmpty() ? Set.of("") : groups.keySet()) {
            List<Engine> engines = new ArrayList<>();
            strategies.forEach((strategy, entry) -> {
                Binder binder = new Binder(model, new Arm(entry, groups.get(group)));
                binders.computeIfAbsent(group, absent -> new LinkedHashMap<>()).put(strategy, binder);
                if (type.isPresent() && outcomes.isPresent()) {
                    Scope scope = new ArmScope(binder, strategy, names, outcomes.get());
                    faults.check(() ->
                            engines.add(type.get().plugin().compile(type.get().arguments(), scope)));
                }
                checkDefinitions(binder);
            });
            subgroups.add(new Subgroup(group, shares.getOrDefault(group, 1.0), engines));
        }
        return subgroups;
    }

    /** Binds even what the structure does not use, since a fault there is still a fault. */
    private void checkDefinitions(Binder binder) {
        for (Definitions.Definition definition : model.definitions.all()) {
            if (definition.kind() != Definitions.Kind.PARAMETER && definition.kind() != Definitions.Kind.TABLE) {
                faults.check(() -> {
                    if (binder.defined(definition, Origin.of(definition.source())) instanceof Binder.CurveName curve
                            && !curve.recipe().varies(~Varies.BY_DRAW)) {
                        model.parameters.base().make(curve.recipe());
                    }
                });
            }
        }
    }

    private Map<String, Double> shares(Map<String, Setting> groups) {
        Map<String, Double> shares = new LinkedHashMap<>();
        groups.forEach((name, entry) -> {
            double share =
                    groups.size() == 1 && entry.find("share").isEmpty() ? 1 : model.shared.constant(entry.get("share"));
            if (share < 0) {
                throw entry.get("share").fault("A share cannot be negative.", "Give 0 or more.");
            }
            shares.put(name, share);
        });
        double total = shares.values().stream().reduce(0.0, Double::sum);
        if (!groups.isEmpty() && !(total > 0 && Double.isFinite(total))) {
            throw root.get("subgroups").fault("The shares sum to " + Wording.number(total) + ".", "Correct them.");
        }
        shares.replaceAll((name, share) -> share / total);
        return shares;
    }

    private Map<String, Configured<Analysis>> analyses() {
        Map<String, Configured<Analysis>> analyses = new LinkedHashMap<>();
        root.find("analyses")
                .map(Setting::entries)
                .orElse(Map.of())
                .forEach((name, entry) -> faults.check(() -> {
                    Setting type = entry.find("type").orElse(Setting.scalar(name, entry.keyLocation()));
                    analyses.put(
                            name,
                            new ArgumentBinder(model.shared)
                                    .select(Analysis.class, type, entry, List.of())
                                    .at(model.parameters.base()));
                }));
        return analyses;
    }
}
