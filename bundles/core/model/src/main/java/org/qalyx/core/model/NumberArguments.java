package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.qalyx.api.Argument;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.core.curves.HazardOf;
import org.qalyx.core.formula.KeyedColumn;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;

/** Binds the kinds of argument that are made of formulas. */
final class NumberArguments {
    private final Binder binder;

    NumberArguments(Binder binder) {
        this.binder = binder;
    }

    static double checked(double value, Argument argument, Setting at) {
        if (!argument.domain().contains(value)) {
            String wanted = switch (argument.domain()) {
                case REAL -> "a finite number";
                case POSITIVE -> "above 0";
                case NON_NEGATIVE -> "0 or more";
                case PROBABILITY -> "between 0 and 1";
            };
            throw at.fault(
                    "'" + argument.name() + "' is " + Wording.number(value) + ", but must be " + wanted + ".",
                    "Correct it, or the distribution that it is drawn from.");
        }
        if (argument.kind() == Argument.Kind.INTEGER && value != (int) value) {
            throw at.fault(
                    "'" + argument.name() + "' is " + Wording.number(value) + ", which is "
                            + (value == Math.rint(value) ? "beyond the limit of 2 billion." : "not a whole number."),
                    "Correct it.");
        }
        return value;
    }

    Recipe<double[]> list(Argument argument, Setting setting) {
        if (setting.isMapping()) {
            throw setting.fault("A list of numbers is needed here.", "Write it as [1, 2, 3].");
        }
        return values(argument, setting, setting.items());
    }

    Recipe<Map<String, Double>> named(Argument argument, Setting setting) {
        Map<String, Setting> entries = setting.entries();
        List<String> names = List.copyOf(entries.keySet());
        Recipe<double[]> values = values(argument, setting, List.copyOf(entries.values()));
        return recipe(setting, List.of(values), point -> {
            double[] made = point.make(values);
            Map<String, Double> byName = new LinkedHashMap<>();
            for (int i = 0; i < made.length; i++) {
                byName.put(names.get(i), made[i]);
            }
            return byName;
        });
    }

    Recipe<double[][]> matrix(Argument argument, Setting setting) {
        List<Setting> rows = setting.items();
        for (Setting row : rows) {
            if (!row.isList() || row.items().size() != rows.get(0).items().size()) {
                throw row.fault("Rows of numbers, all of one length, are needed.", "Write them as [[1, 2], [3, 4]].");
            }
        }
        List<Recipe<double[]>> made =
                rows.stream().map(row -> values(argument, row, row.items())).toList();
        return recipe(setting, made, point -> made.stream().map(point::make).toArray(double[][]::new));
    }

    Recipe<double[][]> column(Setting setting) {
        KeyedColumn column = binder.column(binder.parse(setting), setting);
        Recipe<double[][]> rows =
                binder.graph.share(new Recipe<>(column, List.of(), Origin.of(setting), point -> column.rows()));
        binder.model.trace.columns.put(rows, column);
        return rows;
    }

    Recipe<Trajectory> trajectory(Setting setting) {
        Object meaning = binder.meaning(setting);
        Origin at = Origin.of(setting);
        if (meaning instanceof Binder.CurveName curve) {
            return binder.graph.share(new Recipe<>(
                    "hazard", List.of(curve.recipe()), at, point -> new HazardOf(point.make(curve.recipe()))));
        }
        return binder.graph.trajectory(Binder.asNumber(meaning, at), at);
    }

    /** Makes a recipe that strategies share if what is written at this place has the same inputs in both. */
    <T> Recipe<T> recipe(Setting setting, List<? extends Term> inputs, Function<Point, T> maker) {
        return recipe(setting, maker.getClass(), inputs, maker);
    }

    /** The reading tells apart recipes that take one setting in different ways. */
    <T> Recipe<T> recipe(Setting setting, Object reading, List<? extends Term> inputs, Function<Point, T> maker) {
        Object identity = List.of(reading, setting.path(), setting.location(), setting.toString());
        return binder.graph.share(new Recipe<>(identity, inputs, Origin.of(setting), maker));
    }

    private Recipe<double[]> values(Argument argument, Setting whole, List<Setting> items) {
        Faults faults = new Faults();
        List<Node> nodes = new ArrayList<>();
        items.forEach(item -> faults.check(() -> nodes.add(binder.timeless(item))));
        faults.throwIfAny();
        return recipe(whole, nodes, point -> {
            double[] values = new double[nodes.size()];
            Arrays.setAll(values, i -> checked(point.finite(nodes.get(i)), argument, items.get(i)));
            return values;
        });
    }
}
