package org.qalyx.core.model;

import java.util.Set;
import org.qalyx.api.Setting;
import org.qalyx.api.Univariate;
import org.qalyx.api.engine.DistributionFormula;
import org.qalyx.core.formula.Attribute;
import org.qalyx.core.formula.Recipe;

/** A distribution for each patient, as model types hold it. */
public record BoundDistribution(Recipe<Univariate> recipe, Setting source) implements DistributionFormula {
    @Override
    public Set<String> attributes() {
        return Attribute.namesBehind(recipe);
    }
}
