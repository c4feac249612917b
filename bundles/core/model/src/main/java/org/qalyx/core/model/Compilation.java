package org.qalyx.core.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.qalyx.api.Argument;
import org.qalyx.api.Faults;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Timeline;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.Graph;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.formula.Varies;

/** What all strategies and subgroups share while one model is compiled. For one thread. */
final class Compilation {
    final Environment environment;
    final Setting root;
    final Faults faults = new Faults();
    final Graph graph;
    final Definitions definitions;
    final Tables tables;
    final Parameters parameters;
    /** Binds what may not differ by strategy or subgroup. */
    final Binder shared;

    final Set<String> warnings = new LinkedHashSet<>();

    final Exposures exposures = new Exposures();
    final Trace trace = new Trace();

    /** The accounts of what was estimated from data, by the name of the parameter or curve. */
    final Map<String, Result> evidence = new LinkedHashMap<>();
    /** The terms that engines read. */
    final Set<Term> roots = new LinkedHashSet<>();
    /** The curves that are life tables, by name. */
    final Map<Term, String> followingAge = new HashMap<>();

    final Map<Term, FittedCurves.Fitted> fitted = new HashMap<>();

    private final Map<String, Set<String>> mentions = new HashMap<>();
    private final List<String> resolving = new ArrayList<>();
    private int depth;

    Compilation(Environment environment, Setting root) {
        this.environment = environment;
        this.root = root;
        this.graph = new Graph(environment.limits());
        this.definitions = new Definitions(root, faults);
        this.tables = new Tables(environment.sources());
        this.parameters = new Parameters(this);
        this.shared = new Binder(this, Arm.SHARED);
    }

    void warn(Setting at, String message) {
        String place = at.keyLocation().equals(Location.NOWHERE) ? "" : at.keyLocation() + ": ";
        warnings.add(place + (at.path().isEmpty() ? "" : at.path() + ": ") + message);
    }

    /** Notes that what is now being bound mentions a name. */
    void mention(String name) {
        String user = resolving.isEmpty() ? "" : resolving.get(resolving.size() - 1);
        mentions.computeIfAbsent(user, absent -> new LinkedHashSet<>()).add(name);
    }

    /** Returns the names that a definition mentions; for the empty name, those mentioned outside any definition. */
    Set<String> mentions(String user) {
        return mentions.getOrDefault(user, Set.of());
    }

    /** Returns the names that a definition mentions, and those that they mention. */
    Set<String> allMentions(String user) {
        Set<String> reached = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(mentions(user));
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            if (reached.add(name)) {
                waiting.addAll(mentions(name));
            }
        }
        return reached;
    }

    List<String> unused() {
        Set<String> unused = new LinkedHashSet<>(definitions.names());
        mentions.values().forEach(unused::removeAll);
        return List.copyOf(unused);
    }

    /** Works out what a name means, refusing a definition that needs itself. */
    <T> T resolve(String name, Setting source, Supplier<T> work) {
        int start = resolving.indexOf(name);
        if (start >= 0) {
            String circle = String.join(" -> ", resolving.subList(start, resolving.size())) + " -> " + name;
            throw source.fault("These depend on each other in a circle: " + circle + ".", "Break the circle.");
        }
        resolving.add(name);
        try {
            return deeper(source, work);
        } finally {
            resolving.remove(resolving.size() - 1);
        }
    }

    /** Counts a level of nesting, so that no model can exhaust the stack. */
    <T> T deeper(Setting at, Supplier<T> work) {
        try {
            environment.limits().require("formula_depth", ++depth, at);
            return work.get();
        } finally {
            depth--;
        }
    }

    ModelType modelType() {
        Setting type = root.get("structure").get("type");
        return environment.plugins().find(ModelType.class, type.text(), type);
    }

    /** Returns the cycle length, if the model type has cycles. */
    OptionalDouble cycleLength() {
        Optional<Argument> argument = modelType().signature().arguments().stream()
                .filter(candidate -> candidate.name().equals("cycle"))
                .findFirst();
        Setting structure = root.get("structure");
        Optional<Setting> cycle = argument.flatMap(
                declared -> structure.find("cycle").or(() -> declared.fallback().map(Setting::of)));
        if (cycle.isEmpty() && argument.map(Argument::required).orElse(false)) {
            throw ArgumentBinder.missing(structure, argument.get());
        }
        return cycle.map(given -> OptionalDouble.of(resolve("dt", given, () -> duration(given))))
                .orElse(OptionalDouble.empty());
    }

    double horizon() {
        return duration(root.find("horizon")
                .orElseThrow(() -> root.get("structure")
                        .keyFault("This type of model needs a horizon.", "Add one, as in 'horizon: 30 years'.")));
    }

    double horizonOrZero() {
        return root.find("horizon").isPresent() ? horizon() : 0;
    }

    /** Returns the names of the marked terms that a term is made from. */
    static List<String> behind(Term term, Map<Term, String> marked) {
        if (marked.isEmpty()) {
            return List.of();
        }
        return term.reach(any -> true).stream()
                .map(marked::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** A Kaplan-Meier curve is flat after its last follow-up, which would pass for a cure. */
    void checkFollowUp(Setting use, Recipe<Curve> curve) {
        if (curve.varies(~Varies.BY_DRAW)) {
            return;
        }
        double known = parameters.base().make(curve).knownUntil();
        if (known < horizonOrZero() - 1e-9) {
            warn(
                    use,
                    "This curve's data end at " + Wording.time(known) + " years, and it gives no events after that."
                            + " Give it 'evidence' and an 'extrapolation', or fit a parametric family.");
        }
    }

    Timeline timeline() {
        Setting structure = root.get("structure");
        double length = cycleLength()
                .orElseThrow(() -> structure.keyFault("'cycle' is missing.", "Add it, as in 'cycle: 1 year'."));
        double cycles = Math.max(1, Math.ceil(horizon() / length - 1e-9));
        environment.limits().require("cycles", cycles, structure.find("cycle").orElse(structure));
        return new Timeline(length, (int) cycles);
    }

    private double duration(Setting setting) {
        double years = shared.constant(setting);
        trace.settle(shared.number(setting), "the number and length of the cycles");
        if (years <= 0) {
            throw setting.fault(
                    "A duration of " + Wording.number(years) + " is not positive.", "Give one such as '6 months'.");
        }
        return years;
    }
}
