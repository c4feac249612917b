package org.qalyx.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Setting;
import org.qalyx.core.formula.Origin;

/** One strategy in one subgroup, by their entries in the model file. */
record Arm(@Nullable Setting strategy, @Nullable Setting subgroup) {
    static final Arm SHARED = new Arm(null, null);

    /** Returns the names of the strategy and the subgroup; either may be empty. */
    List<String> names() {
        return List.of(name(strategy), name(subgroup));
    }

    private static String name(@Nullable Setting entry) {
        return entry == null ? "" : entry.path().substring(entry.path().indexOf('.') + 1);
    }

    /** Returns the entry that defines a name here. */
    Setting entry(Definitions.Definition definition, Origin use) {
        boolean byStrategy = definition.kind() == Definitions.Kind.BY_STRATEGY;
        if (!byStrategy && definition.kind() != Definitions.Kind.BY_SUBGROUP) {
            return definition.source();
        }
        String word = byStrategy ? "strategy" : "subgroup";
        Setting owner = byStrategy ? strategy : subgroup;
        if (owner == null) {
            throw use.fault(
                    "'" + definition.name() + "' differs by " + word + ", but here one value must serve them all.",
                    "Use a parameter here, or move this calculation to 'variables'.");
        }
        return owner.find(definition.name())
                .orElseThrow(() -> owner.keyFault(
                        "This " + word + " lacks '" + definition.name() + "', which "
                                + definition.source().path() + " defines.",
                        "Give every " + word + " the same names."));
    }
}
