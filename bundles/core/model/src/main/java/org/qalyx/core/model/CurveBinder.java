package org.qalyx.core.model;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qalyx.api.Argument;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.curves.IntegratedCurve;
import org.qalyx.core.curves.ProportionalCurve;
import org.qalyx.core.curves.StretchedCurve;
import org.qalyx.core.curves.SummedCurve;
import org.qalyx.core.curves.UnitConversion;
import org.qalyx.core.formula.Constant;
import org.qalyx.core.formula.Graph;
import org.qalyx.core.formula.MultipleCurve;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.formula.Varies;
import org.qalyx.core.numerics.TimeUnits;

/** Binds one entry under {@code curves}, in whichever form it is written. */
final class CurveBinder {
    private final Binder binder;
    private final Graph graph;
    private final String name;
    private final Setting entry;

    CurveBinder(Binder binder, String name, Setting entry) {
        this.binder = binder;
        this.graph = binder.graph;
        this.name = name;
        this.entry = entry;
    }

    /** Returns a form's own keys, and those that every curve may have. */
    static List<String> keys(String... own) {
        return Stream.concat(Stream.of(own), TemporalBinder.KEYS.stream()).toList();
    }

    Recipe<Curve> bind() {
        return new TemporalBinder(binder, name, entry).curve(form());
    }

    private Recipe<Curve> form() {
        if (has("family")) {
            return inYears(has("data") ? new FittedCurves(binder, name, entry).bind() : stated());
        }
        if (has("average")) {
            return new CurveBlends(binder, name, entry).average();
        }
        if (has("mixture")) {
            return new CurveBlends(binder, name, entry).mixture();
        }
        if (has("base")) {
            return derived();
        }
        throw entry.fault(
                "A curve needs one of 'family', 'base', 'mixture' and 'average'.",
                "Write it as {family: weibull, shape: 1.2, scale: 10}.");
    }

    private Recipe<Curve> stated() {
        ArgumentBinder.Selected<SurvivalFamily> family =
                new ArgumentBinder(binder).select(SurvivalFamily.class, entry, keys("unit", "data"));
        // Arguments are bound in the order of the signature, leaving out those with neither a value nor a default.
        Iterator<Term> bound = family.arguments().inputs().iterator();
        Map<String, Term> arguments = new LinkedHashMap<>();
        for (Argument argument : family.plugin().signature().arguments()) {
            if (has(argument.name()) || argument.fallback().isPresent()) {
                arguments.put(argument.name(), bound.next());
            }
        }
        Optional<String> factor = family.plugin().proportionalTo();
        Recipe<Curve> curve = factor.isPresent() && arguments.get(factor.get()) instanceof Node node
                ? multiple("family", List.of(family.arguments()), maker(family), withUnit(factor.get()), node)
                : recipe("family", List.of(family.arguments()), maker(family));
        if (family.plugin().followsAge()) {
            binder.model.followingAge.put(curve, name);
        }
        return formed(new CurveForm.Family(family.plugin(), arguments), curve);
    }

    /** Returns the stated curve with one of its arguments set to 1. */
    private Recipe<Curve> withUnit(String argument) {
        Map<String, Setting> entries = entry.entries();
        entries.put(argument, Setting.scalar("1", entry.location()));
        ArgumentBinder.Selected<SurvivalFamily> family = new ArgumentBinder(binder)
                .select(SurvivalFamily.class, Setting.mapping(entries, entry.location()), keys("unit", "data"));
        return recipe("family", List.of(family.arguments()), maker(family));
    }

    private static Function<Point, Curve> maker(ArgumentBinder.Selected<SurvivalFamily> family) {
        return point -> family.plugin().curve(point.make(family.arguments()));
    }

    private Recipe<Curve> inYears(Recipe<Curve> curve) {
        TimeUnits unit = entry.find("unit").map(TimeUnits::of).orElse(TimeUnits.YEARS);
        if (unit == TimeUnits.YEARS) {
            return curve;
        }
        Map<String, Setting> parameters = entry.entries();
        parameters.keySet().removeAll(keys("at"));
        parameters.keySet().removeAll(Setting.NOTES);
        parameters.values().stream()
                .flatMap(setting -> setting.items().stream())
                .forEach(one -> refuseUnits(one, unit));
        return formed(new CurveForm.InUnit(curve, unit), converted(curve, unit));
    }

    private Recipe<Curve> converted(Recipe<Curve> curve, TimeUnits unit) {
        UnitConversion conversion = new UnitConversion(unit);
        Function<Point, Curve> maker = point -> conversion.toYears(point.make(curve));
        return curve instanceof MultipleCurve whole
                ? multiple(unit, List.of(curve), maker, converted(whole.base(), unit), whole.factor())
                : recipe(unit, List.of(curve), maker);
    }

    /** "6 months" is 0.5, which a curve in months would take for half a month. */
    private static void refuseUnits(Setting setting, TimeUnits unit) {
        if (setting.isText() && setting.text().matches("(?s).*\\b[\\d.]+\\s*(year|month|week|day)s?\\b.*")) {
            throw setting.fault(
                    "This curve's parameters are in " + unit.plural() + " already.",
                    "Write a plain number of " + unit.plural() + ".");
        }
    }

    private Recipe<Curve> derived() {
        entry.allowKeys(keys("base", "time_ratio", "hazard_ratio", "plus"));
        Recipe<Curve> curve = binder.curve(entry.get("base"));
        curve = has("time_ratio") ? stretched(curve, entry.get("time_ratio")) : curve;
        curve = has("hazard_ratio") ? withRatio(curve, entry.get("hazard_ratio")) : curve;
        for (Setting added : entry.find("plus").map(Setting::items).orElse(List.of())) {
            Recipe<Curve> first = curve;
            Recipe<Curve> second = binder.curve(added);
            curve = formed(
                    new CurveForm.Sum(List.of(first, second)),
                    recipe(
                            "plus",
                            List.of(first, second),
                            point -> new SummedCurve(point.make(first), point.make(second))));
        }
        return curve;
    }

    private Recipe<Curve> stretched(Recipe<Curve> base, Setting formula) {
        Node ratio = binder.timeless(formula);
        if (Constant.is(ratio, 1)) {
            return base;
        }
        return formed(new CurveForm.Stretched(base, ratio), recipe("time ratio", List.of(base, ratio), point -> {
            double value = point.finite(ratio);
            if (value <= 0) {
                throw formula.fault("The time ratio is " + Wording.number(value) + ".", "Keep it above 0.");
            }
            return new StretchedCurve(point.make(base), value);
        }));
    }

    private Recipe<Curve> withRatio(Recipe<Curve> base, Setting formula) {
        Node ratio = binder.number(formula);
        if (Constant.is(ratio, 1)) {
            return base;
        }
        String source = binder.model.exposures.behind(ratio).stream()
                .map(exposure -> ", from '" + exposure + "' and its extrapolation")
                .findFirst()
                .orElse("");
        Function<String, InputException> failure =
                cause -> formula.fault("The hazard ratio " + cause + source + ".", "Keep it finite, and 0 or more.");
        if (!ratio.varies(Varies.WITH_TIME)) {
            Function<Point, Curve> maker = point -> {
                double value = point.finite(ratio);
                if (value < 0) {
                    throw failure.apply("is " + Wording.number(value));
                }
                return new ProportionalCurve(point.make(base), value);
            };
            return formed(
                    new CurveForm.Proportional(base, ratio),
                    multiple("hazard ratio", List.of(base, ratio), maker, base, ratio));
        }
        Recipe<Trajectory> course = graph.trajectory(ratio, Origin.of(formula));
        double horizon = binder.model.horizonOrZero();
        return recipe(
                "varying hazard ratio",
                List.of(base, course),
                point -> IntegratedCurve.withRatio(point.make(base), point.make(course), horizon, failure));
    }

    private Recipe<Curve> formed(CurveForm form, Recipe<Curve> curve) {
        return binder.model.trace.formed(curve, form);
    }

    private Recipe<Curve> multiple(
            Object identity,
            List<? extends Term> inputs,
            Function<Point, Curve> maker,
            Recipe<Curve> base,
            Node factor) {
        return graph.share(new MultipleCurve(identity, inputs, Origin.of(entry), maker, base, factor));
    }

    private boolean has(String key) {
        return entry.find(key).isPresent();
    }

    private Recipe<Curve> recipe(Object identity, List<? extends Term> inputs, Function<Point, Curve> maker) {
        return graph.share(new Recipe<>(identity, inputs, Origin.of(entry), maker));
    }
}
