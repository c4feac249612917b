package org.qalyx.api.engine;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A structure compiled for one strategy in one subgroup. Implement {@link CohortEngine} or {@link PatientEngine}. Thread-safe. */
@ConsumerType
public interface Engine {
    /** Returns the names of the states whose occupancy is traced; none for a tree. */
    List<String> states();

    /** Returns the rising times of the trace's steps. Step 0 is time zero, and the only step of a tree. */
    double[] times();

    /** Returns the names of what the engine counts per person, such as arrivals at each node. */
    default List<String> events() {
        return List.of();
    }

    /** Returns the structure as a reader should see it. The report joins the diagrams of all strategies. */
    default Optional<Diagram> diagram() {
        return Optional.empty();
    }

    /** Tells whether formulas are followed between the steps, so that a change inside one is not missed. */
    default boolean continuous() {
        return false;
    }
}
