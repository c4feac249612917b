package org.qalyx.methods.markov;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Signature;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Scope;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.cohort.Layout;

/** The model type {@code markov}. */
@Component(property = "name=markov")
public final class MarkovModel implements ModelType {
    @Override
    public Signature signature() {
        return Signature.of(
                "A cohort that moves between states in cycles, with risks that may depend on time in state.",
                Counting.CYCLE,
                Network.START,
                Network.STATES,
                Network.NODES.optional(),
                Counting.RULE,
                Counting.DISCOUNT_AT,
                Argument.of(Argument.Kind.INTEGER, "patients", "Ignored, so that one file can serve several engines.")
                        .optional(),
                Argument.of(Argument.Kind.INTEGER, "histories", "Ignored with a warning: a cohort has no histories.")
                        .optional(),
                Network.NO_ATTRIBUTES,
                Network.NO_PATIENT_FILE);
    }

    @Override
    public Engine compile(Arguments arguments, Scope scope) {
        Faults faults = new Faults();
        Optional<Counting> counting = faults.attempt(() -> Counting.read(arguments, scope));
        Optional<Network> network = faults.attempt(() -> Network.readCohort(arguments, scope));
        faults.throwIfAny();
        if (arguments.has("histories") && arguments.integer("histories") != 0) {
            scope.warn(
                    arguments.setting("histories"),
                    "A cohort has no individual patients, so no histories are listed. For them, set structure.type to 'microsim' or 'des'.");
        }
        return new MarkovEngine(new Layout(network.orElseThrow()), counting.orElseThrow());
    }
}
