package org.qalyx.core.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.DistributionFormula;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.engine.Scope;

/**
 * A value for an attribute: either a formula or a distribution to draw from.
 *
 * @param attribute an index into {@link Scope#attributes}
 */
public record Assignment(
        int attribute,
        String name,
        Optional<Formula> formula,
        Optional<DistributionFormula> distribution,
        Setting source) {
    /** Reads a formula, a {@code {value: formula}} or a {@code {distribution: ...}}. */
    public static Assignment read(String name, Setting written, Scope scope) {
        int attribute = scope.attributes().indexOf(name);
        if (attribute < 0) {
            throw written.keyFault(
                    "'" + name + "' is not one of the patients' attributes.",
                    scope.attributes().isEmpty()
                            ? "Give it a first value under structure.attributes."
                            : Wording.suggest(name, scope.attributes()));
        }
        if (written.find("distribution").isPresent()) {
            return new Assignment(attribute, name, Optional.empty(), Optional.of(scope.distribution(written)), written);
        }
        if (written.isMapping()) {
            written.allowKeys(List.of("value", "distribution"));
        }
        Formula formula = scope.formula(written.isMapping() ? written.get("value") : written);
        return new Assignment(attribute, name, Optional.of(formula), Optional.empty(), written);
    }

    /** Reads the key {@code set}, which may be absent. What is faulty goes to {@code faults} and is left out. */
    public static List<Assignment> readSet(Setting owner, Scope scope, Faults faults) {
        List<Assignment> assignments = new ArrayList<>();
        owner.find("set")
                .flatMap(set -> faults.attempt(set::entries))
                .orElse(Map.of())
                .forEach((name, written) -> {
                    if (scope.attributes().contains(name) || !Setting.NOTES.contains(name)) {
                        faults.attempt(() -> read(name, written, scope)).ifPresent(assignments::add);
                    }
                });
        return assignments;
    }

    /** Returns the names of the attributes from which the value is found. */
    public Set<String> needs() {
        return formula.map(Formula::attributes)
                .orElseGet(() -> distribution.orElseThrow().attributes());
    }
}
