package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Distribution;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.EstimatedFamily;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.source.TableOptions;

/** Checks a mapping against a plug-in's signature, and makes a recipe for its arguments in each draw. */
final class ArgumentBinder {
    /** A selected plug-in, whose arguments are yet to be evaluated. */
    record Selected<T extends Plugin>(String name, T plugin, Recipe<Arguments> arguments) {
        Configured<T> at(Point point) {
            return new Configured<>(name, plugin, point.make(arguments));
        }
    }

    private final Binder binder;
    private final Compilation model;
    private final NumberArguments numbers;

    ArgumentBinder(Binder binder) {
        this.binder = binder;
        this.model = binder.model;
        this.numbers = new NumberArguments(binder);
    }

    static InputException missing(Setting mapping, Argument argument) {
        return mapping.keyFault("'" + argument.name() + "' is missing.", "Add it: " + argument.description());
    }

    static boolean flag(Setting setting) {
        return setting.oneOf(List.of("true", "false")).equals("true");
    }

    /** Selects a plug-in by a bare name, or by a mapping that may also hold the given keys of the shell's. */
    <T extends Plugin> Selected<T> select(Class<T> kind, Setting setting, List<String> otherKeys) {
        return select(kind, nameIn(setting, kind), setting, otherKeys);
    }

    <T extends Plugin> Selected<T> select(Class<T> kind, Setting name, Setting setting, List<String> otherKeys) {
        return select(kind, name, setting, otherKeys, plugin -> ExtensionPoints.arguments(kind, plugin));
    }

    <T extends Plugin> Selected<T> select(
            Class<T> kind,
            Setting name,
            Setting setting,
            List<String> otherKeys,
            Function<Plugin, List<Argument>> arguments) {
        T plugin = model.environment.plugins().find(kind, name.text(), name);
        List<String> others = new ArrayList<>(otherKeys);
        others.add(ExtensionPoints.selector(kind));
        Setting mapping = setting.isText() && name.text().equals(setting.text()) ? noArguments(setting) : setting;
        return new Selected<>(name.text(), plugin, bind(arguments.apply(plugin), mapping, others));
    }

    /** Stands in for the arguments of a plug-in given by its name alone, keeping the path for messages. */
    private static Setting noArguments(Setting name) {
        return Setting.mapping(Map.of(name.path(), Setting.empty(name.location())), name.location())
                .get(name.path());
    }

    /** Selects a plug-in for another. A family is then there to be fitted, so it needs none of its arguments. */
    private Recipe<?> nested(Argument argument, Setting name, Setting setting, List<String> otherKeys) {
        Class<? extends Plugin> kind = argument.pluginKind().orElseThrow();
        Selected<?> selected = kind == SurvivalFamily.class
                ? select(kind, name, setting, otherKeys, family -> optional(family.signature()))
                : select(kind, name, setting, otherKeys);
        return model.graph.share(new Recipe<>(
                List.of("plug-in", selected.name()), List.of(selected.arguments()), Origin.of(setting), selected::at));
    }

    static List<Argument> optional(Signature signature) {
        return signature.arguments().stream().map(Argument::optional).toList();
    }

    Recipe<Distribution> distribution(Setting mapping, List<String> otherKeys) {
        Selected<DistributionFamily> family = select(DistributionFamily.class, mapping, otherKeys);
        if (family.plugin() instanceof EstimatedFamily estimator) {
            String name = mapping.path().replaceFirst("^parameters\\.", "");
            Distribution estimate = model.environment
                    .estimates()
                    .of(
                            model,
                            name,
                            Estimates.without(mapping, otherKeys),
                            List.of(family.arguments()),
                            (context, report) -> estimator.estimate(
                                    model.parameters.base().make(family.arguments()), context, report));
            return model.graph.share(
                    new Recipe<>("estimate", List.of(family.arguments()), Origin.of(mapping), point -> estimate));
        }
        return model.graph.share(new Recipe<>(
                "distribution",
                List.of(family.arguments()),
                Origin.of(mapping),
                point -> family.plugin().distribution(point.make(family.arguments()))));
    }

    Recipe<Arguments> bind(List<Argument> declared, Setting mapping, List<String> otherKeys) {
        Faults faults = new Faults();
        List<String> known = new ArrayList<>();
        declared.forEach(argument -> known.add(argument.name()));
        known.addAll(otherKeys);
        known.addAll(readingOptions(declared));
        if (declared.stream().noneMatch(argument -> takesOtherKeys(argument, mapping))) {
            faults.check(() -> mapping.allowKeys(known));
        }
        Map<String, Setting> options = new LinkedHashMap<>();
        readingOptions(declared).stream()
                .filter(key -> !otherKeys.contains(key))
                .forEach(key -> mapping.find(key).ifPresent(value -> options.put(key, value)));
        Setting reading = Setting.mapping(options, mapping.location());
        Map<String, Term> terms = new LinkedHashMap<>();
        for (Argument argument : declared) {
            faults.check(
                    () -> bind(argument, mapping, known, reading).ifPresent(term -> terms.put(argument.name(), term)));
        }
        faults.throwIfAny();
        String[] names = terms.keySet().toArray(String[]::new);
        Term[] parts = terms.values().toArray(Term[]::new);
        Argument[] described = declared.stream()
                .filter(argument -> terms.containsKey(argument.name()))
                .toArray(Argument[]::new);
        Setting[] written = Arrays.stream(names)
                .map(name -> mapping.find(name).orElse(mapping))
                .toArray(Setting[]::new);
        return numbers.recipe(mapping, List.of(names), List.of(parts), point -> {
            Object[] values = new Object[parts.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = parts[i] instanceof Node node
                        ? NumberArguments.checked(point.finite(node), described[i], written[i])
                        : point.make((Recipe<?>) parts[i]);
            }
            return new Arguments(names, values, mapping);
        });
    }

    /** In {@code {method: nested, outer: 100}} the keys that the outer plug-in does not know go to the inner one. */
    private static boolean takesOtherKeys(Argument argument, Setting mapping) {
        return argument.kind() == Argument.Kind.PLUGIN
                && ExtensionPoints.selector(argument.pluginKind().orElseThrow()).equals(argument.name())
                && mapping.find(argument.name())
                        .map(Setting::isText)
                        .orElse(argument.fallback().isPresent());
    }

    /** Returns the options for reading files that may stand beside a table, less any that the plug-in has taken. */
    private static List<String> readingOptions(List<Argument> declared) {
        boolean reads = declared.stream()
                .anyMatch(argument ->
                        argument.kind() == Argument.Kind.TABLE || argument.kind() == Argument.Kind.MATRIX_OR_TABLE);
        return TableOptions.KEYS.stream()
                .filter(key -> reads
                        && declared.stream()
                                .noneMatch(argument -> argument.name().equals(key)))
                .toList();
    }

    private Optional<Term> bind(Argument argument, Setting mapping, List<String> known, Setting reading) {
        Optional<Setting> given = mapping.find(argument.name())
                .or(() -> argument.fallback().map(value -> Setting.scalar(value.toString(), mapping.keyLocation())));
        if (given.isEmpty() && argument.required()) {
            throw missing(mapping, argument);
        }
        return given.map(setting -> takesOtherKeys(argument, mapping)
                ? nested(argument, setting, mapping, known)
                : term(argument, setting, reading));
    }

    private Term term(Argument argument, Setting setting, Setting reading) {
        return switch (argument.kind()) {
            case NUMBER, INTEGER -> binder.timeless(setting);
            case NUMBERS -> numbers.list(argument, setting);
            case NAMED_NUMBERS -> numbers.named(argument, setting);
            case MATRIX -> numbers.matrix(argument, setting);
            case MATRIX_OR_TABLE -> setting.isList() ? numbers.matrix(argument, setting) : table(setting, reading);
            case COLUMN -> numbers.column(setting);
            case TRAJECTORY -> numbers.trajectory(setting);
            case DISTRIBUTION -> univariate(setting);
            case TABLE -> table(setting, reading);
            case FLAG -> fixed(setting, flag(setting));
            case TEXT -> fixed(setting, text(argument, setting));
            case TEXTS -> fixed(setting, texts(argument, setting));
            case NAMED_TEXTS -> {
                Map<String, List<String>> lists = new LinkedHashMap<>();
                setting.entries().forEach((name, list) -> lists.put(name, texts(argument, list)));
                yield fixed(setting, lists);
            }
            case SETTING -> fixed(setting, setting);
            case PLUGIN -> plugin(argument, setting);
            case PLUGINS -> {
                List<Recipe<?>> all = each(setting.items(), item -> plugin(argument, item));
                yield recipe(
                        setting, all, point -> all.stream().map(point::make).toList());
            }
            case GROUP -> bind(argument.members(), setting, List.of());
            case NAMED_GROUPS -> groups(argument, setting);
        };
    }

    private Recipe<?> plugin(Argument argument, Setting setting) {
        return nested(argument, nameIn(setting, argument.pluginKind().orElseThrow()), setting, List.of());
    }

    static Setting nameIn(Setting setting, Class<? extends Plugin> kind) {
        return setting.isText() ? setting : setting.get(ExtensionPoints.selector(kind));
    }

    private Recipe<?> groups(Argument argument, Setting setting) {
        List<String> names = List.copyOf(setting.entries().keySet());
        List<Recipe<?>> groups = each(setting.entries().values(), one -> bind(argument.members(), one, List.of()));
        return recipe(setting, groups, point -> {
            Map<String, Object> made = new LinkedHashMap<>();
            for (int i = 0; i < names.size(); i++) {
                made.put(names.get(i), point.make(groups.get(i)));
            }
            return made;
        });
    }

    Recipe<Univariate> univariate(Setting setting) {
        if (!setting.isMapping()) {
            Node value = binder.timeless(setting);
            return recipe(setting, List.of(value), point -> Univariate.certain(point.finite(value)));
        }
        Recipe<Distribution> distribution = distribution(setting, List.of("base"));
        Optional<Node> base = setting.find("base").map(binder::timeless);
        List<Term> inputs = new ArrayList<>(List.of(distribution));
        base.ifPresent(inputs::add);
        return recipe(setting, inputs, point -> {
            if (point.make(distribution) instanceof Univariate single) {
                return base.isPresent() ? new WithBase(single, point.finite(base.get())) : single;
            }
            throw setting.fault("This distribution has several components.", "Choose one of a single number.");
        });
    }

    private Recipe<?> table(Setting setting, Setting reading) {
        Definitions.Definition named = setting.isMapping() ? null : model.definitions.find(setting.text());
        if (named != null && named.kind() == Definitions.Kind.TABLE) {
            if (!reading.entries().isEmpty()) {
                Setting option = reading.entries().values().iterator().next();
                throw option.keyFault(
                        "The table '" + named.name() + "' is read as its entry under 'tables' says.",
                        "Move this option there.");
            }
            model.mention(named.name());
            return fixed(setting, model.tables.table(named));
        }
        return fixed(setting, model.environment.sources().table(setting, reading));
    }

    private static String text(Argument argument, Setting setting) {
        return argument.choices().isEmpty() ? setting.text() : setting.oneOf(argument.choices());
    }

    private static List<String> texts(Argument argument, Setting setting) {
        return setting.items().stream().map(item -> text(argument, item)).toList();
    }

    private static List<Recipe<?>> each(Collection<Setting> settings, Function<Setting, Recipe<?>> binding) {
        Faults faults = new Faults();
        List<Recipe<?>> all = new ArrayList<>();
        settings.forEach(setting -> faults.check(() -> all.add(binding.apply(setting))));
        faults.throwIfAny();
        return all;
    }

    private Recipe<?> fixed(Setting setting, Object value) {
        return numbers.recipe(setting, value.getClass(), List.of(), point -> value);
    }

    private <T> Recipe<T> recipe(Setting setting, List<? extends Term> inputs, Function<Point, T> maker) {
        return numbers.recipe(setting, inputs, maker);
    }
}
