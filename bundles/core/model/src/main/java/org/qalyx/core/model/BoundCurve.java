package org.qalyx.core.model;

import java.util.Optional;
import java.util.Set;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.CurveFormula;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.Attribute;
import org.qalyx.core.formula.Recipe;

/** A curve on one clock, as model types hold it. */
public record BoundCurve(Recipe<Curve> recipe, Clock clock, Optional<Formula> perCycle, Setting source)
        implements CurveFormula {
    @Override
    public Set<String> attributes() {
        return Attribute.namesBehind(recipe);
    }

    @Override
    public Formula increment() {
        return perCycle.orElseThrow(() -> source.fault("This model has no cycles.", "Give 'structure' a 'cycle'."));
    }
}
