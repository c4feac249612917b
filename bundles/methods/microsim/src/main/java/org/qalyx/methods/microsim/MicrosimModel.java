package org.qalyx.methods.microsim;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Signature;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Scope;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.patient.Pathways;
import org.qalyx.core.states.patient.PatientArguments;

/** The model type {@code microsim}. */
@Component(property = "name=microsim")
public final class MicrosimModel implements ModelType {
    @Override
    public Signature signature() {
        return Signature.of(
                "Patients who move between states in cycles, one by one, each with their own attributes and history.",
                Counting.CYCLE,
                Network.START,
                Network.STATES,
                Network.NODES.optional(),
                Counting.RULE,
                Counting.DISCOUNT_AT,
                PatientArguments.PATIENTS,
                PatientArguments.ATTRIBUTES,
                PatientArguments.PATIENT_FILE,
                PatientArguments.HISTORIES);
    }

    @Override
    public Engine compile(Arguments arguments, Scope scope) {
        Faults faults = new Faults();
        Optional<Counting> counting = faults.attempt(() -> Counting.read(arguments, scope));
        Optional<Pathways> pathways = faults.attempt(() -> Pathways.read(arguments, scope, false));
        faults.throwIfAny();
        return new MicrosimEngine(pathways.orElseThrow(), counting.orElseThrow());
    }
}
