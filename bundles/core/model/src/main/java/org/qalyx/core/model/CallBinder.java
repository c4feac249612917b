package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.qalyx.api.Argument;
import org.qalyx.api.Faults;
import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.Constant;
import org.qalyx.core.formula.Graph;
import org.qalyx.core.formula.KeyedColumn;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Syntax;
import org.qalyx.core.formula.Varies;

/** Binds one call in a formula. Forms that take a table or a curve, and the lazy {@code if}, are the language's own. */
final class CallBinder {
    private static final List<String> FORMS =
            List.of("if", "lookup", "survival", "hazard", "probability", "cycle_mean");

    private final Binder binder;
    private final Graph graph;
    private final Syntax.Call call;
    private final Setting formula;
    private final Origin at;

    CallBinder(Binder binder, Syntax.Call call, Setting formula) {
        this.binder = binder;
        this.graph = binder.graph;
        this.call = call;
        this.formula = formula;
        this.at = new Origin(formula, call.offset());
    }

    Object bind() {
        if (binder.model.definitions.find(call.function()) != null
                && call.arguments().stream().allMatch(Syntax.Assignment.class::isInstance)) {
            return withReplacements();
        }
        switch (call.function()) {
            case "cycle_mean" -> {
                expect(false, List.of("formula"));
                return cycleMean(number(0));
            }
            case "if" -> {
                expect(false, List.of("condition", "then", "otherwise"));
                return choice();
            }
            case "lookup" -> {
                expect(false, List.of("table.column", "key"));
                return graph.lookup(binder.column(call.arguments().get(0), formula), number(1), at);
            }
            case "survival" -> {
                expect(false, List.of("curve", "time"));
                return graph.probability(graph.increment(curve(), graph.constant(0, at), number(1), at), false, at);
            }
            case "hazard" -> {
                expect(false, List.of("curve", "time"));
                return graph.hazard(curve(), number(1), at);
            }
            case "probability" -> {
                expect(false, List.of("curve", "from", "to"));
                return graph.probability(graph.increment(curve(), number(1), number(2), at), true, at);
            }
            default -> {
                return function();
            }
        }
    }

    /** Binds {@code cost(previous_mi = 1)}: what 'cost' would be if 'previous_mi' were 1. */
    private Object withReplacements() {
        Map<String, Object> replacements = new LinkedHashMap<>();
        List<Syntax.Assignment> assignments =
                call.arguments().stream().map(Syntax.Assignment.class::cast).toList();
        for (Syntax.Assignment assignment : assignments) {
            if (replacements.put(assignment.name(), binder.meaning(assignment.value(), formula)) != null) {
                throw new Origin(formula, assignment.offset())
                        .fault("'" + assignment.name() + "' is given twice.", "Keep one.");
            }
        }
        Object meaning = binder.replacing(replacements).named(call.function(), at);
        List<String> replaceable = binder.model.allMentions(call.function()).stream()
                .filter(this::isReplaceable)
                .toList();
        for (Syntax.Assignment assignment : assignments) {
            if (!replaceable.contains(assignment.name())) {
                throw new Origin(formula, assignment.offset())
                        .fault(
                                "'" + assignment.name() + "' is not a variable that '" + call.function()
                                        + "' depends on.",
                                Wording.suggest(assignment.name(), replaceable));
            }
        }
        return meaning;
    }

    /** Parameters are drawn once for the whole model, so those that depend on a replaced one could not follow it. */
    private boolean isReplaceable(String name) {
        Definitions.Definition definition = binder.model.definitions.find(name);
        return definition == null
                || (definition.kind() != Definitions.Kind.PARAMETER && definition.kind() != Definitions.Kind.TABLE);
    }

    private Node cycleMean(Node value) {
        Node cycle = Binder.asNumber(binder.named("cycle", at), at);
        OptionalDouble length = binder.model.cycleLength();
        if (length.isEmpty() || !value.varies(Varies.WITH_TIME)) {
            return value;
        }
        return graph.share(new CycleMean(graph.trajectory(value, at), cycle, length.getAsDouble(), at));
    }

    private Object choice() {
        Faults faults = new Faults();
        List<Object> parts = new ArrayList<>();
        call.arguments().forEach(part -> faults.check(() -> parts.add(binder.meaning(part, formula))));
        faults.throwIfAny();
        Node condition = Binder.asNumber(parts.get(0), at);
        if (parts.get(1) instanceof Binder.CurveName a && parts.get(2) instanceof Binder.CurveName b) {
            return curveChoice(condition, a, b);
        }
        if (condition.varies() == Varies.NEVER
                && parts.get(1) instanceof KeyedColumn a
                && parts.get(2) instanceof KeyedColumn b) {
            binder.model.trace.settle(condition, "the choice of a column at " + formula.path());
            return binder.model.parameters.base().finite(condition) != 0 ? a : b;
        }
        return graph.choose(condition, Binder.asNumber(parts.get(1), at), Binder.asNumber(parts.get(2), at), at);
    }

    private Binder.CurveName curveChoice(Node condition, Binder.CurveName a, Binder.CurveName b) {
        if (condition instanceof Constant fixed) {
            return fixed.value() != 0 ? a : b;
        }
        if (condition.varies(Varies.WITH_CLOCKS)) {
            throw at.fault(
                    "The choice between two curves cannot change with time.",
                    "Choose between their probabilities instead.");
        }
        Recipe<Curve> chosen = graph.share(new Recipe<>(
                "if",
                List.of(condition, a.recipe(), b.recipe()),
                at,
                point -> point.make((point.finite(condition) != 0 ? a : b).recipe())));
        return new Binder.CurveName(
                binder.model.trace.formed(chosen, new CurveForm.Either(condition, a.recipe(), b.recipe())));
    }

    private Node function() {
        Plugins plugins = binder.model.environment.plugins();
        String name = call.function();
        List<String> installed = plugins.names(FormulaFunction.class);
        if (!installed.contains(name.replace('_', '-'))) {
            List<String> known = new ArrayList<>(FORMS);
            installed.forEach(other -> known.add(other.replace('-', '_')));
            throw at.fault(
                    "There is no function '" + name + "'.",
                    name.equals("ln") ? "Write 'log', which is the natural logarithm." : Wording.suggest(name, known));
        }
        FormulaFunction function = plugins.find(FormulaFunction.class, name.replace('_', '-'), formula);
        expect(
                function.variadic(),
                function.signature().arguments().stream().map(Argument::name).toList());
        return graph.call(name, function, binder.numbers(call.arguments(), formula), at);
    }

    private void expect(boolean orMore, List<String> names) {
        int given = call.arguments().size();
        if (given < names.size() || (given > names.size() && !orMore)) {
            throw at.fault(
                    call.function() + "() takes " + names.size() + (orMore ? " or more" : "") + " arguments, not "
                            + given + ".",
                    "Write " + call.function() + "(" + String.join(", ", names) + ").");
        }
    }

    private Node number(int index) {
        return binder.number(call.arguments().get(index), formula);
    }

    private Recipe<Curve> curve() {
        Recipe<Curve> curve = binder.curve(call.arguments().get(0), formula);
        if (call.arguments().stream()
                .skip(1)
                .anyMatch(time -> binder.number(time, formula).varies(Varies.WITH_CLOCKS))) {
            binder.model.checkFollowUp(formula, curve);
        }
        return curve;
    }
}
