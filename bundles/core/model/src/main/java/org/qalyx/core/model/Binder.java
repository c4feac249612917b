package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.Constant;
import org.qalyx.core.formula.Graph;
import org.qalyx.core.formula.KeyedColumn;
import org.qalyx.core.formula.Named;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Parser;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Syntax;
import org.qalyx.core.formula.Varies;

/** Turns formulas into nodes of the graph, for one strategy in one subgroup. */
final class Binder {
    /** A name that stands for a curve. Besides this, a formula may mean a {@link Node} or a {@link KeyedColumn}. */
    record CurveName(Recipe<Curve> recipe) {}

    final Compilation model;
    final Graph graph;

    private final Arm arm;
    private final boolean insideCurve;
    private final Map<String, Object> meanings = new HashMap<>();
    /** What calls such as {@code risk(age = 70)} have put in the place of variables; or why it cannot be used here. */
    private final Map<String, Object> replacements;

    private final Map<Map<String, Object>, Binder> variants = new HashMap<>();
    private @Nullable Binder forCurves;

    Binder(Compilation model, Arm arm) {
        this(model, arm, false, Map.of());
    }

    private Binder(Compilation model, Arm arm, boolean insideCurve, Map<String, Object> replacements) {
        this.replacements = replacements;
        this.model = model;
        this.graph = model.graph;
        this.arm = arm;
        this.insideCurve = insideCurve;
    }

    Arm arm() {
        return arm;
    }

    /** Returns the binder in which these names mean something else, in all that depends on them. */
    Binder replacing(Map<String, Object> changed) {
        Map<String, Object> all = new HashMap<>(replacements);
        all.putAll(changed);
        return variants.computeIfAbsent(all, absent -> new Binder(model, arm, insideCurve, all));
    }

    Optional<Object> replacement(String name) {
        if (replacements.get(name) instanceof InputException unusable) {
            throw unusable;
        }
        return Optional.ofNullable(replacements.get(name));
    }

    Node number(Setting formula) {
        return number(parse(formula), formula);
    }

    /** Binds a formula that must hold still while the clocks run. */
    Node timeless(Setting formula) {
        Node node = number(formula);
        if (node.varies(Varies.WITH_CLOCKS)) {
            throw formula.fault(
                    "This cannot change with time, but its formula does.",
                    "Use only parameters here. Time belongs in variables, rewards, exits and hazard ratios.");
        }
        return node;
    }

    /** Evaluates a formula that must be the same in every draw too. */
    double constant(Setting formula) {
        Node node = timeless(formula);
        if (node.varies(Varies.BY_PATIENT)) {
            throw formula.fault(
                    "This must be the same for every patient, but it uses an attribute.", "Use a fixed value.");
        }
        if (node.varies() != Varies.NEVER) {
            throw formula.fault(
                    "This must be the same in every draw, but it depends on something uncertain.",
                    "Use a fixed value, and try others in scenarios.");
        }
        return model.parameters.base().finite(node);
    }

    Recipe<Curve> curve(Setting name) {
        return curve(parse(name), name);
    }

    Object meaning(Setting formula) {
        return meaning(parse(formula), formula);
    }

    Syntax parse(Setting formula) {
        return Parser.parse(formula, model.environment.limits());
    }

    Node number(Syntax syntax, Setting formula) {
        return asNumber(meaning(syntax, formula), new Origin(formula, syntax.offset()));
    }

    static Node asNumber(Object meaning, Origin at) {
        if (meaning instanceof Node node) {
            return node;
        }
        throw meaning instanceof CurveName
                ? at.fault("This is a curve, not a number.", "Read it with survival(), hazard() or probability().")
                : at.fault("This is a column of a table, not a number.", "Read it with lookup(table.column, key).");
    }

    Recipe<Curve> curve(Syntax syntax, Setting formula) {
        if (meaning(syntax, formula) instanceof CurveName curve) {
            return curve.recipe();
        }
        throw new Origin(formula, syntax.offset()).fault("This is not a curve.", "Name an entry under 'curves'.");
    }

    KeyedColumn column(Syntax syntax, Setting formula) {
        if (meaning(syntax, formula) instanceof KeyedColumn column) {
            return column;
        }
        throw new Origin(formula, syntax.offset()).fault("This is not a column of a table.", "Write 'table.column'.");
    }

    Object meaning(Syntax syntax, Setting formula) {
        Origin at = new Origin(formula, syntax.offset());
        if (syntax instanceof Syntax.Literal literal) {
            return graph.constant(literal.value(), at);
        }
        if (syntax instanceof Syntax.Name name) {
            return named(name.text(), at);
        }
        if (syntax instanceof Syntax.Call call) {
            return model.deeper(formula, () -> new CallBinder(this, call, formula).bind());
        }
        if (syntax instanceof Syntax.Assignment) {
            throw at.fault(
                    "'=' gives a value only in a call of a variable, curve or equation.", "To compare, write '=='.");
        }
        Syntax.Binary binary = (Syntax.Binary) syntax;
        List<Node> sides = model.deeper(formula, () -> numbers(List.of(binary.left(), binary.right()), formula));
        return graph.apply(binary.operator(), sides.get(0), sides.get(1), at);
    }

    /** Binds several parts of a formula, reporting the faults of all. */
    List<Node> numbers(List<Syntax> parts, Setting formula) {
        Faults faults = new Faults();
        List<Node> nodes = new ArrayList<>();
        for (Syntax part : parts) {
            try {
                nodes.add(number(part, formula));
            } catch (InputException fault) {
                faults.add(fault);
            }
        }
        faults.throwIfAny();
        return nodes;
    }

    Object named(String name, Origin at) {
        if (Definitions.CLOCKS.contains(name)) {
            return clock(name, at);
        }
        int dot = name.indexOf('.');
        String head = dot < 0 ? name : name.substring(0, dot);
        Definitions.Definition definition = model.definitions.find(head);
        if (definition == null) {
            throw unknown(head, at);
        }
        model.mention(head);
        return switch (definition.kind()) {
            case PARAMETER -> model.parameters.node(definition, name, at);
            case TABLE -> model.tables.column(definition, dot < 0 ? "" : name.substring(dot + 1), at);
            default -> {
                Object meaning = defined(definition, at);
                yield dot < 0 ? meaning : model.parameters.declaredBy(head, name, at);
            }
        };
    }

    Object defined(Definitions.Definition definition, Origin at) {
        Optional<Object> replaced = replacement(definition.name());
        if (replaced.isPresent()) {
            return replaced.get();
        }
        if (definition.kind() == Definitions.Kind.CURVE && !insideCurve) {
            return forCurves(at).defined(definition, at);
        }
        String name = definition.name();
        Object known = meanings.get(name);
        if (known == null) {
            Setting entry = arm.entry(definition, at);
            try {
                known = model.resolve(name, entry, () -> switch (definition.kind()) {
                    case CURVE -> new CurveName(new CurveBinder(this, name, entry).bind());
                    case EQUATION -> underName(name, entry, new EquationBinder(this, name, entry).bind());
                    case ATTRIBUTE -> attribute(name, at);
                    default -> underName(name, entry, variable(name, entry));
                });
            } catch (InputException fault) {
                known = fault;
            }
            meanings.put(name, known);
        }
        if (known instanceof InputException fault) {
            throw fault;
        }
        return known;
    }

    private Object underName(String name, Setting entry, Object meaning) {
        if (!(meaning instanceof Node node)) {
            return meaning;
        }
        return graph.name(node, () -> {
            boolean stated = node instanceof Constant
                    && (entry.isMapping() ? entry.find("value") : Optional.of(entry))
                            .map(text -> parse(text).isPlain())
                            .orElse(false);
            return new Named(
                    name, stated ? Named.Role.STATED_NUMBER : Named.Role.CALCULATION, node, arm.names(), entry);
        });
    }

    private Node attribute(String name, Origin at) {
        if (arm.equals(Arm.SHARED)) {
            throw at.fault(
                    "'" + name + "' differs by patient, but here one value must serve everyone.",
                    "Use a parameter here, or move this calculation to 'variables'.");
        }
        return graph.attribute(model.definitions.attributes().indexOf(name), name, at);
    }

    private Binder forCurves(Origin at) {
        if (forCurves == null) {
            Map<String, Object> usable = new HashMap<>(replacements);
            usable.replaceAll((name, meaning) -> meaning instanceof Node node && node.varies(Varies.WITH_CLOCKS)
                    ? at.fault(
                            "A curve has its own clock, so the '" + name
                                    + "' that it is given cannot change with time.",
                            "Give a steady value, and use 'time' in the curve's own formulas.")
                    : meaning);
            forCurves = new Binder(model, arm, true, usable);
        }
        return forCurves;
    }

    private Object variable(String name, Setting entry) {
        if (!entry.isMapping()) {
            return meaning(entry);
        }
        Optional<Setting> distribution = entry.find("distribution");
        if (distribution.isPresent()) {
            throw distribution
                    .get()
                    .keyFault(
                            "A variable cannot have a distribution.",
                            "Define it under 'parameters', and name it here.");
        }
        entry.allowKeys(CurveBinder.keys("value"));
        return new TemporalBinder(this, name, entry).variable(meaning(entry.get("value")));
    }

    private Node clock(String name, Origin at) {
        if (insideCurve && !name.equals("time")) {
            throw at.fault(
                    "A curve knows nothing of cycles or states, so its formulas cannot use '" + name + "'.",
                    "Use 'time', which is the curve's own clock.");
        }
        Clock clock = name.startsWith("state_") ? Clock.STATE : Clock.MODEL;
        if (name.endsWith("time")) {
            return graph.time(clock, at);
        }
        OptionalDouble length = model.cycleLength();
        if (name.equals("dt")) {
            return graph.constant(
                    length.orElseThrow(
                            () -> at.fault("This model has no cycles, and so no 'dt'.", "Write a duration.")),
                    at);
        }
        return length.isPresent() ? graph.cycle(clock, length.getAsDouble(), at) : graph.constant(1, at);
    }

    private InputException unknown(String name, Origin at) {
        if (name.equals("rest")) {
            return at.fault("'rest' cannot be used here.", "Write it alone, as the probability of one target.");
        }
        List<String> known = new ArrayList<>(model.definitions.names());
        known.addAll(Definitions.CLOCKS);
        return at.fault(
                "The name '" + name + "' is not defined.",
                Wording.nearest(name, known)
                        .map(near -> "Did you mean '" + near + "'?")
                        .orElse("Define it under 'parameters' or 'variables'."));
    }
}
