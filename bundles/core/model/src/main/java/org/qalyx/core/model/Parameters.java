package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.Distribution;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.core.formula.Named;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.formula.Varies;

/** The model's parameters. A fixed one becomes a constant; an uncertain one becomes a column of the draws. */
final class Parameters {
    private static final List<String> OWN_KEYS = List.of("base", "range", "temporal");

    private record Entry(Parameter parameter, Node node) {}

    private record Declared(Recipe<Distribution> recipe, List<Node> nodes) {}

    private final Compilation model;
    private final Map<String, Declared> declared = new HashMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Optional<InputException>> read = new HashMap<>();
    private final Map<String, Setting> pins = new HashMap<>();
    private final List<Uncertain> uncertain = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();
    private final Map<Term, Integer> columnOf = new HashMap<>();
    private double[] baseValues = new double[16];

    Parameters(Compilation model) {
        this.model = model;
        model.faults.check(() -> pins.putAll(Variants.pins(model.root)));
    }

    /** Returns the base case, for all parameters read so far. */
    Point base() {
        return Point.of(baseValues);
    }

    /** Returns the name of the whole parameter to which a number belongs. */
    Optional<String> ownerOf(String name) {
        return Optional.ofNullable(entries.get(name))
                .map(entry -> entry.parameter().owner());
    }

    /** Returns the parameters with a distribution, pinned or not, each after those that it depends on. */
    List<Uncertain> uncertain() {
        return List.copyOf(uncertain);
    }

    List<String> columns() {
        return List.copyOf(columns);
    }

    /** Returns all parameters in the order of the file, followed by those that other entries declare. */
    List<Parameter> all(Set<Term> onlyTemporal) {
        Map<String, Integer> order = new HashMap<>();
        model.definitions.names().forEach(name -> order.put(name, order.size()));
        return entries.values().stream()
                .map(entry -> onlyTemporal.contains(entry.node()) ? temporal(entry.parameter()) : entry.parameter())
                .sorted(Comparator.comparing(parameter -> order.getOrDefault(parameter.owner(), order.size())))
                .toList();
    }

    /** An uncertain parameter that acts only after the evidence is temporal, unless its entry says otherwise. */
    private static Parameter temporal(Parameter p) {
        boolean tagged =
                p.distribution().isPresent() && p.source().find("temporal").isEmpty();
        return tagged ? new Parameter(p.name(), p.owner(), p.base(), p.distribution(), p.range(), true, p.source()) : p;
    }

    /** Returns a parameter that is written inside another entry, such as a coefficient of an equation. */
    Node part(String name, Setting source) {
        if (!entries.containsKey(name)) {
            model.resolve(name, source, () -> {
                define(name, source);
                return name;
            });
        }
        return declaredBy(name, name, Origin.of(source));
    }

    /** Returns the components of the joint parameter that a setting names. */
    Map<String, Node> components(Setting name) {
        Definitions.Definition definition = model.definitions.find(name.text());
        if (definition != null && definition.kind() == Definitions.Kind.PARAMETER) {
            require(definition);
        }
        Map<String, Node> components = new LinkedHashMap<>();
        entries.forEach((full, entry) -> {
            if (entry.parameter().owner().equals(name.text()) && !full.equals(name.text())) {
                components.put(full.substring(name.text().length() + 1), entry.node());
            }
        });
        if (components.isEmpty()) {
            throw name.fault(
                    "'" + name.text() + "' is not a parameter with components.",
                    "Name a multivariate-normal or draws parameter, or list the terms here.");
        }
        return components;
    }

    Node node(Definitions.Definition definition, String name, Origin at) {
        require(definition);
        return declaredBy(definition.name(), name, at);
    }

    /** Returns a parameter whose name starts with its owner's. */
    Node declaredBy(String owner, String name, Origin at) {
        Entry entry = entries.get(name);
        if (entry != null) {
            return entry.node();
        }
        List<String> known = entries.keySet().stream()
                .filter(other -> other.startsWith(owner + "."))
                .toList();
        if (known.isEmpty()) {
            throw at.fault("'" + owner + "' has no components.", "Write '" + owner + "' alone.");
        }
        throw at.fault(
                name.equals(owner) ? "'" + owner + "' has several components." : "There is no '" + name + "'.",
                Wording.suggest(name, known));
    }

    void require(Definitions.Definition definition) {
        String name = definition.name();
        if (!read.containsKey(name)) {
            try {
                model.resolve(name, definition.source(), () -> {
                    define(name, definition.source());
                    return name;
                });
                read.put(name, Optional.empty());
            } catch (InputException fault) {
                read.put(name, Optional.of(fault));
            }
        }
        Optional<InputException> fault = read.getOrDefault(name, Optional.empty());
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    void checkPins() {
        pins.forEach((name, value) -> {
            if (!entries.containsKey(name)) {
                model.faults.add(value.keyFault(
                        "There is no parameter '" + name + "' to pin.", Wording.suggest(name, entries.keySet())));
            }
        });
    }

    private void define(String name, Setting source) {
        boolean temporal = source.find("temporal").map(ArgumentBinder::flag).orElse(false);
        if (source.find("distribution").isPresent()) {
            draw(name, new ArgumentBinder(model.shared).distribution(source, OWN_KEYS), source, temporal);
            return;
        }
        if (source.isMapping()) {
            source.allowKeys(List.of("value", "distribution", "range", "temporal"));
        }
        Setting formula = source.isMapping() ? source.get("value") : source;
        Node stated = model.shared.timeless(formula);
        Node node = pins.containsKey(name) ? pinned(name, List.of()) : stated;
        Parameter parameter = new Parameter(
                name, name, base().finite(node), Optional.empty(), range(source.find("range")), temporal, source);
        entries.put(name, new Entry(parameter, named(name, node, source)));
    }

    /**
     * Adds a parameter that a curve or a variable brings with it, and returns the node of each component. Every strategy
     * and subgroup that binds the same entry gets the same parameter.
     */
    List<Node> declare(String name, Recipe<Distribution> recipe, Setting source, boolean temporal) {
        Declared known = declared.get(name);
        if (known == null) {
            known = new Declared(recipe, draw(name, recipe, source, temporal));
            declared.put(name, known);
        }
        if (known.recipe() != recipe || recipe.varies(~Varies.BY_DRAW)) {
            throw source.fault(
                    "The parameter '" + name + "' is drawn once for everyone, but its distribution differs between"
                            + " strategies, subgroups or patients.",
                    "State it under 'variables' or 'curves', with parameters alone.");
        }
        return known.nodes();
    }

    private List<Node> draw(String owner, Recipe<Distribution> recipe, Setting source, boolean temporal) {
        Distribution distribution = base().make(recipe);
        List<String> components = distribution.components();
        double[] bases = distribution.baseValues();
        int[] places = new int[bases.length];
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < bases.length; i++) {
            String component = components.isEmpty() ? "" : components.get(i);
            String name = components.isEmpty() ? owner : owner + "." + component;
            Optional<Setting> stated = partOf(source, "base", components, component);
            double base = stated.isPresent() ? baseOf(stated.get(), distribution.levels()) : bases[i];
            if (!Double.isFinite(base)) {
                throw source.fault("This distribution has no finite base value.", "Check it, or state 'base'.");
            }
            boolean fixed = pins.containsKey(name);
            places[i] = fixed ? -1 : addColumn(name, base);
            Node node = fixed ? pinned(name, distribution.levels()) : model.graph.input(places[i], Origin.of(source));
            Parameter parameter = new Parameter(
                    name,
                    owner,
                    base().finite(node),
                    fixed ? Optional.empty() : Optional.of(distribution),
                    range(partOf(source, "range", components, component)),
                    temporal,
                    source);
            Node named = named(name, node, source);
            entries.put(name, new Entry(parameter, named));
            nodes.add(named);
            if (!fixed) {
                model.trace.settle(recipe, "the base value of " + owner);
            }
            if (!fixed) {
                columnOf.put(node, places[i]);
            }
        }
        int[] parents = recipe.reach(term -> term.varies(Varies.BY_DRAW)).stream()
                .map(columnOf::get)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        uncertain.add(new Uncertain(owner, recipe, distribution, places, parents, source));
        return nodes;
    }

    private Node named(String name, Node node, Setting source) {
        return model.graph.name(node, () -> new Named(name, Named.Role.PARAMETER, node, Arm.SHARED.names(), source));
    }

    private int addColumn(String name, double base) {
        if (columns.size() == baseValues.length) {
            baseValues = Arrays.copyOf(baseValues, 2 * baseValues.length);
        }
        baseValues[columns.size()] = base;
        columns.add(name);
        return columns.size() - 1;
    }

    private Node pinned(String name, List<String> levels) {
        Setting value = Objects.requireNonNull(pins.get(name));
        double fixed = levels.isEmpty() ? model.shared.constant(value) : level(value, levels);
        if (levels.isEmpty()) {
            model.trace.settle(model.shared.number(value), "the pinned value of " + name);
        }
        return model.graph.constant(fixed, Origin.of(value));
    }

    private double baseOf(Setting value, List<String> levels) {
        if (!levels.isEmpty()) {
            return level(value, levels);
        }
        Node stated = model.shared.timeless(value);
        model.trace.settle(stated, "the value at " + value.path());
        return base().finite(stated);
    }

    /** Alternatives are given by name, or by their number as the draws record it. */
    private static int level(Setting value, List<String> levels) {
        for (int number = 1; number <= levels.size() && !levels.contains(value.text()); number++) {
            if (value.text().equals(Integer.toString(number)) || value.text().equals(number + ".0")) {
                return number;
            }
        }
        return levels.indexOf(value.oneOf(levels)) + 1;
    }

    private static Optional<Setting> partOf(Setting source, String key, List<String> components, String component) {
        Optional<Setting> whole = source.find(key);
        if (whole.isEmpty() || components.isEmpty()) {
            return whole;
        }
        whole.get().allowKeys(components);
        return whole.get().find(component);
    }

    private Optional<Parameter.Range> range(Optional<Setting> stated) {
        return stated.map(range -> {
            double[] ends = range.items().stream()
                    .mapToDouble(end -> base().finite(model.shared.timeless(end)))
                    .toArray();
            if (ends.length != 2 || ends[0] > ends[1]) {
                throw range.fault("A range is two numbers, the lower first.", "Write it as [low, high].");
            }
            return new Parameter.Range(ends[0], ends[1]);
        });
    }
}
