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
                Network.NO_ATTRIBUTES);
    }

    @Override
    public Engine compile(Arguments arguments, Scope scope) {
        Faults faults = new Faults();
        Optional<Counting> counting = faults.attempt(() -> Counting.read(arguments, scope));
        Optional<Network> network = faults.attempt(() -> Network.readCohort(arguments, scope));
        faults.throwIfAny();
        return new MarkovEngine(new Layout(network.orElseThrow()), counting.orElseThrow());
    }
}
