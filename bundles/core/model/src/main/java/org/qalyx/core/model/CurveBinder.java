package org.qalyx.core.model;

import java.util.List;
import java.util.function.Function;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.curves.IntegratedCurve;
import org.qalyx.core.curves.ProportionalCurve;
import org.qalyx.core.curves.UnitConversion;
import org.qalyx.core.formula.Constant;
import org.qalyx.core.formula.Graph;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.TimeUnits;
import org.qalyx.core.formula.Varies;

/** Binds one entry under {@code curves}. */
final class CurveBinder {
    private final Binder binder;
    private final Graph graph;
    private final Setting entry;
    private final Origin at;

    CurveBinder(Binder binder, Setting entry) {
        this.binder = binder;
        this.graph = binder.graph;
        this.entry = entry;
        this.at = Origin.of(entry);
    }

    Recipe<Curve> bind() {
        if (entry.find("family").isPresent()) {
            return stated();
        }
        if (entry.find("base").isPresent()) {
            return derived();
        }
        throw entry.fault(
                "A curve needs a 'family' with its parameters, or a 'base' curve.",
                "Write it as {family: weibull, shape: 1.2, scale: 10}.");
    }

    private Recipe<Curve> stated() {
        ArgumentBinder.Selected<SurvivalFamily> family =
                new ArgumentBinder(binder).select(SurvivalFamily.class, entry, List.of("unit"));
        TimeUnits unit = entry.find("unit").map(TimeUnits::of).orElse(TimeUnits.YEARS);
        if (unit != TimeUnits.YEARS) {
            family.plugin().signature().arguments().stream()
                    .flatMap(argument -> entry.find(argument.name()).stream())
                    .flatMap(setting -> setting.items().stream())
                    .forEach(setting -> refuseUnits(setting, unit));
        }
        UnitConversion conversion = new UnitConversion(unit);
        return graph.share(new Recipe<>(
                "family",
                List.of(family.arguments()),
                at,
                point -> conversion.toYears(family.plugin().curve(point.make(family.arguments())))));
    }

    /** "6 months" is 0.5, which a curve in months would take for half a month. */
    private void refuseUnits(Setting setting, TimeUnits unit) {
        if (setting.isText() && setting.text().matches("(?s).*\\d\\s*(year|month|week|day)s?\\b.*")) {
            throw setting.fault(
                    "This curve's parameters are in " + unit.plural() + " already.",
                    "Write a plain number of " + unit.plural() + ".");
        }
    }

    private Recipe<Curve> derived() {
        entry.allowKeys(List.of("base", "hazard_ratio"));
        Recipe<Curve> base = binder.curve(entry.get("base"));
        return entry.find("hazard_ratio").map(ratio -> withRatio(base, ratio)).orElse(base);
    }

    private Recipe<Curve> withRatio(Recipe<Curve> base, Setting formula) {
        Node ratio = binder.number(formula);
        if (Constant.is(ratio, 1)) {
            return base;
        }
        Function<String, InputException> failure =
                cause -> formula.fault("The hazard ratio " + cause + ".", "Keep it finite, and 0 or more.");
        if (!ratio.varies(Varies.WITH_TIME)) {
            return graph.share(new Recipe<>("hazard ratio", List.of(base, ratio), at, point -> {
                double value = point.finite(ratio);
                if (value < 0) {
                    throw failure.apply("is " + Wording.number(value));
                }
                return new ProportionalCurve(point.make(base), value);
            }));
        }
        Recipe<Trajectory> course = graph.trajectory(ratio, Origin.of(formula));
        double horizon = binder.model.root.find("horizon").isPresent() ? binder.model.horizon() : 0;
        return graph.share(new Recipe<>(
                "varying hazard ratio",
                List.of(base, course),
                at,
                point -> IntegratedCurve.withRatio(point.make(base), point.make(course), horizon, failure)));
    }
}
