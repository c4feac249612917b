package org.qalyx.core.model;

import org.qalyx.api.survival.Curve;
import org.qalyx.api.engine.CurveFormula;
import org.qalyx.api.engine.Formula;
import java.util.Optional;
import org.qalyx.core.formula.Recipe;
import org.qalyx.api.Setting;

/** A curve on one clock, as model types hold it. */
public record BoundCurve(Recipe<Curve> recipe, Optional<Formula> perCycle, Setting source) implements CurveFormula {
    @Override
    public Formula increment() {
        return perCycle.orElseThrow(() -> source.fault("This model has no cycles.", "Give 'structure' a 'cycle'."));
    }
}
