package org.qalyx.core.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.Distribution;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.result.Result;

/** Finds the central 95% of parameters within a fixed amount of work, since every run pays for it. Used once. */
final class Intervals {
    private static final int MOST_EXACT = 500;
    private static final int MOST_SAMPLED_COMPONENTS = 50;
    private static final int DRAWS = 2000;

    private final Map<String, List<ParameterTable.Implied>> sampled = new HashMap<>();
    private int exact;
    private int components;
    private boolean omitted;

    Optional<Parameter.Range> of(Parameter parameter) {
        Distribution distribution = parameter.distribution().orElse(null);
        if (distribution == null || !distribution.levels().isEmpty()) {
            return Optional.empty();
        }
        Optional<Parameter.Range> found =
                distribution instanceof Univariate single ? exact(single) : joint(parameter, distribution);
        omitted |= found.isEmpty();
        return found;
    }

    void explain(Result into) {
        if (!sampled.isEmpty()) {
            into.say("The intervals of joint distributions are rough, being read from 2,000 draws.");
        }
        if (omitted) {
            into.say("Some intervals are left blank to save time; 'qalyx check' gives them all.");
        }
    }

    private Optional<Parameter.Range> exact(Univariate distribution) {
        return ++exact > MOST_EXACT
                ? Optional.empty()
                : Optional.of(new Parameter.Range(distribution.quantile(0.025), distribution.quantile(0.975)));
    }

    private Optional<Parameter.Range> joint(Parameter parameter, Distribution distribution) {
        int size = Math.max(1, distribution.components().size());
        if (!sampled.containsKey(parameter.owner()) && components + size <= MOST_SAMPLED_COMPONENTS) {
            components += size;
            sampled.put(parameter.owner(), ParameterTable.implied(distribution, DRAWS));
        }
        return Optional.ofNullable(sampled.get(parameter.owner()))
                .map(all -> all.get(ParameterTable.component(parameter, distribution)))
                .map(one -> new Parameter.Range(one.lower(), one.upper()));
    }
}
