package org.qalyx.methods.des;

import java.util.List;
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
import org.qalyx.core.states.patient.Pathways;
import org.qalyx.core.states.patient.PatientArguments;

/** The model type {@code des}. */
@Component(property = "name=des")
public final class DesModel implements ModelType {
    @Override
    public Signature signature() {
        return Signature.of(
                "Discrete event simulation: patients followed one by one, in continuous time.",
                Network.START,
                Network.STATES,
                Network.NODES.optional(),
                PatientArguments.PATIENTS,
                PatientArguments.ATTRIBUTES,
                PatientArguments.PATIENT_FILE,
                PatientArguments.HISTORIES,
                Argument.of(
                                Argument.Kind.SETTING,
                                "events",
                                "Timed events by name, which change attributes without leaving the state.")
                        .optional(),
                Argument.positive(
                                "cycle",
                                "The step of the trace, and the longest span over which a formula that mentions a clock is held constant.")
                        .orElse("1 month"),
                ignored(Counting.RULE),
                ignored(Counting.DISCOUNT_AT));
    }

    @Override
    public Engine compile(Arguments arguments, Scope scope) {
        Faults faults = new Faults();
        Optional<Steps> steps = faults.attempt(() -> new Steps(scope.timeline(), scope.horizon()));
        Optional<Pathways> pathways = faults.attempt(() -> Pathways.read(arguments, scope, true));
        Optional<List<TimedEvent>> events =
                pathways.flatMap(read -> faults.attempt(() -> EventReader.read(arguments, read, scope)));
        faults.throwIfAny();
        return new Plan(pathways.orElseThrow(), events.orElseThrow(), steps.orElseThrow(), scope);
    }

    private static Argument ignored(Argument inCycles) {
        return Argument.choice(
                        inCycles.name(),
                        "Ignored, so that one file can serve several engines.",
                        inCycles.choices().toArray(String[]::new))
                .optional();
    }
}
