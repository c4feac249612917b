package org.qalyx.methods.partitionedsurvival;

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
import org.qalyx.core.states.Partition;

/** The model type {@code partitioned-survival}. */
@Component(property = "name=partitioned-survival")
public final class PartitionedSurvivalModel implements ModelType {
    @Override
    public Signature signature() {
        return Signature.of(
                "A cohort divided among ordered states by survival curves, such as progression-free and overall.",
                Counting.CYCLE,
                Argument.of(
                        Argument.Kind.SETTING,
                        "states",
                        "The states from best to worst, with their rewards. Each but the last has 'until: curve'."),
                Argument.of(Argument.Kind.SETTING, "per_year", "Yearly amounts that no occupancy weights.")
                        .optional(),
                Argument.of(Argument.Kind.SETTING, "per_cycle", "Amounts each cycle that no occupancy weights.")
                        .optional(),
                Counting.RULE,
                Counting.DISCOUNT_AT);
    }

    @Override
    public Engine compile(Arguments arguments, Scope scope) {
        Faults faults = new Faults();
        Optional<Counting> counting = faults.attempt(() -> Counting.read(arguments, scope));
        Optional<Partition> partition = faults.attempt(() -> Partition.read(arguments, scope));
        faults.throwIfAny();
        return new PartitionedEngine(partition.orElseThrow(), counting.orElseThrow());
    }
}
