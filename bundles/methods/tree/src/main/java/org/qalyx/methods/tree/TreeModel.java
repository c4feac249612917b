package org.qalyx.methods.tree;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Scope;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.cohort.Layout;

/** The model type {@code tree}. */
@Component(property = "name=tree")
public final class TreeModel implements ModelType {
    @Override
    public Signature signature() {
        return Signature.of(
                "A decision tree: chance nodes with rewards, and no clock.",
                Network.START,
                Network.NODES,
                Network.NO_ATTRIBUTES,
                Network.NO_PATIENT_FILE);
    }

    @Override
    public Engine compile(Arguments arguments, Scope scope) {
        Network network = Network.readTree(arguments, scope);
        if (scope.outcomes().stream().anyMatch(outcome -> outcome.rate() != 0)) {
            scope.warn(
                    arguments.setting("type"),
                    "No time passes in a tree, so the outcomes' discount rates are not applied."
                            + " Write rewards that come later as present values.");
        }
        return new TreeEngine(new Layout(network), scope.outcomes().size());
    }
}
