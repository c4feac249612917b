package org.qalyx.frontends.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Plugin;
import org.qalyx.api.Signature;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.model.ExtensionPoints;

/** Turns signatures into schemas, by the rules with which the model compiler binds arguments. */
final class PluginShapes {
    private final Installed installed;
    private final Map<String, Shape> definitions = new TreeMap<>();

    PluginShapes(Installed installed) {
        this.installed = installed;
    }

    Map<String, Signature> installed(Class<? extends Plugin> kind) {
        return installed.of(kind);
    }

    Map<String, Shape> definitions() {
        return definitions;
    }

    /** Returns a reference to a shape that is made once, and may refer to itself. */
    Shape define(String name, Supplier<Shape> maker) {
        if (definitions.putIfAbsent(name, Shape.ANY) == null) {
            definitions.put(name, maker.get());
        }
        return Shape.ref(name);
    }

    /** The name of an installed plug-in. */
    Shape name(Class<? extends Plugin> kind) {
        return define(id(kind) + "-name", () -> {
            Map<String, Signature> all = installed.of(kind);
            return Shape.choice(List.copyOf(all.keySet()))
                    .with(
                            "enumDescriptions",
                            all.values().stream().map(Signature::summary).toList());
        });
    }

    /** A mapping that selects a plug-in, and holds its arguments beside the given keys. */
    Shape selection(Class<? extends Plugin> kind, Keys beside, UnaryOperator<List<Argument>> change) {
        Keys selector = Keys.NONE.key(ExtensionPoints.selector(kind), Shape.ANY).plus(beside);
        return byName(kind, (name, signature) -> mapping(change.apply(signature.arguments()), selector))
                .requiring(List.of(ExtensionPoints.selector(kind)));
    }

    /** A mapping whose shape depends on the plug-in that it names. */
    Shape byName(Class<? extends Plugin> kind, BiFunction<String, Signature, Shape> shape) {
        String selector = ExtensionPoints.selector(kind);
        List<Shape> cases = new ArrayList<>();
        installed
                .of(kind)
                .forEach((name, signature) ->
                        cases.add(Shape.when(Shape.having(selector, name), shape.apply(name, signature))));
        return Keys.NONE
                .key(selector, name(kind), "The " + ExtensionPoints.label(kind) + ".")
                .open()
                .and(cases);
    }

    /** A plug-in by its name alone, or as a mapping. A survival family is then there to be fitted, and needs nothing. */
    Shape plugin(Class<? extends Plugin> kind) {
        return define(
                id(kind),
                () -> Shape.when(
                        Shape.ANY.with("type", "object"),
                        selection(kind, Keys.NONE, arguments -> nested(kind, arguments)),
                        name(kind)));
    }

    /** A number, or the distribution of one. */
    Shape univariate() {
        return define(
                "univariate",
                () -> Shape.valueOr(selection(
                        DistributionFamily.class,
                        Keys.NONE.value("base", "The value in the base case."),
                        UnaryOperator.identity())));
    }

    /** A mapping of arguments, and of keys that the shell reads itself. */
    Shape mapping(List<Argument> arguments, Keys beside) {
        Keys keys = keys(arguments).plus(beside);
        List<Argument> inline = arguments.stream()
                .filter(argument -> sharesItsMapping(argument) && !beside.has(argument.name()))
                .toList();
        Shape shape = inline.isEmpty() ? keys.closed() : keys.open().and(inlineCases(inline, keys.unchecked()));
        return shape.requiring(arguments.stream()
                .filter(Argument::required)
                .map(Argument::name)
                .toList());
    }

    static List<Argument> optional(List<Argument> arguments) {
        return arguments.stream().map(Argument::optional).toList();
    }

    private static List<Argument> nested(Class<? extends Plugin> kind, List<Argument> arguments) {
        return kind == SurvivalFamily.class ? optional(arguments) : arguments;
    }

    /** In {@code {method: nested, outer: 100}} the keys that the outer plug-in does not know go to the inner one. */
    private static boolean sharesItsMapping(Argument argument) {
        return argument.kind() == Kind.PLUGIN
                && ExtensionPoints.selector(argument.pluginKind().orElseThrow()).equals(argument.name());
    }

    private List<Shape> inlineCases(List<Argument> inline, Keys outer) {
        Argument first = inline.get(0);
        List<Argument> others = inline.subList(1, inline.size());
        Class<? extends Plugin> kind = first.pluginKind().orElseThrow();
        Shape absent = Shape.ANY.with("not", Shape.having(first.name()));
        Shape apart =
                Shape.having(first.name()).with("properties", Map.of(first.name(), Shape.ANY.with("type", "object")));
        List<Shape> cases = new ArrayList<>();
        cases.add(Shape.when(
                first.fallback().isPresent() ? apart : either(apart, absent), inner(List.of(), others, outer)));
        installed.of(kind).forEach((name, signature) -> {
            Shape named = Shape.having(first.name(), name);
            cases.add(Shape.when(
                    first.fallback().equals(Optional.of(name)) ? either(named, absent) : named,
                    inner(nested(kind, signature.arguments()), others, outer)));
        });
        return cases;
    }

    private Shape inner(List<Argument> arguments, List<Argument> stillInline, Keys outer) {
        if (stillInline.isEmpty()) {
            return mapping(arguments, outer);
        }
        Keys keys = keys(arguments).plus(outer);
        return keys.open().and(inlineCases(stillInline, keys.unchecked()));
    }

    private static Shape either(Shape first, Shape second) {
        return Shape.ANY.with("anyOf", List.of(first, second));
    }

    private Keys keys(List<Argument> arguments) {
        Keys keys = Keys.NONE;
        for (Argument argument : arguments) {
            Shape shape = shape(argument).about(argument.description());
            keys = keys.key(
                    argument.name(),
                    argument.fallback()
                            .map(value -> shape.with("default", literal(value)))
                            .orElse(shape));
        }
        boolean namesFile = arguments.stream()
                .anyMatch(argument -> argument.kind() == Kind.TABLE || argument.kind() == Kind.MATRIX_OR_TABLE);
        return namesFile ? keys.plus(TableShapes.READING) : keys;
    }

    private static Object literal(Object value) {
        return value instanceof Boolean || (value instanceof Number number && Double.isFinite(number.doubleValue()))
                ? value
                : value.toString();
    }

    private Shape shape(Argument argument) {
        Shape number = number(argument.domain());
        Shape text = argument.choices().isEmpty() ? Shape.VALUE : Shape.choice(argument.choices());
        return switch (argument.kind()) {
            case NUMBER, INTEGER -> number;
            case FLAG -> Shape.choice("true", "false");
            case TEXT -> text;
            case COLUMN, TRAJECTORY -> Shape.VALUE;
            case TEXTS -> Shape.list(text);
            case NUMBERS -> Shape.list(number);
            case NAMED_NUMBERS -> Shape.named(number);
            case NAMED_TEXTS -> Shape.named(Shape.list(text));
            case MATRIX -> Shape.list(Shape.list(number));
            case TABLE -> define("data", TableShapes::data);
            case MATRIX_OR_TABLE ->
                Shape.when(
                        Shape.ANY.with("type", "array"),
                        Shape.list(Shape.list(number)),
                        define("data", TableShapes::data));
            case DISTRIBUTION -> univariate();
            case PLUGIN -> plugin(argument.pluginKind().orElseThrow());
            case PLUGINS -> Shape.list(plugin(argument.pluginKind().orElseThrow()));
            case GROUP -> mapping(argument.members(), Keys.NONE);
            case NAMED_GROUPS -> Shape.named(mapping(argument.members(), Keys.NONE));
            case SETTING -> Shape.ANY;
        };
    }

    /** The limits bind plain numbers only, so any formula passes. */
    private static Shape number(Argument.Domain domain) {
        return switch (domain) {
            case REAL -> Shape.VALUE;
            case POSITIVE -> Shape.VALUE.with("exclusiveMinimum", 0);
            case NON_NEGATIVE -> Shape.VALUE.with("minimum", 0);
            case PROBABILITY -> Shape.VALUE.with("minimum", 0).with("maximum", 1);
        };
    }

    private static String id(Class<? extends Plugin> kind) {
        return ExtensionPoints.label(kind).toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
