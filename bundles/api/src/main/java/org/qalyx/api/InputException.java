package org.qalyx.api;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input is at fault. The user sees the faults, never a stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public InputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")), null, false, false);
        this.faults = List.copyOf(faults);
    }

    public InputException(Location location, String cause, String remedy) {
        this(List.of(new Fault(location, "", cause, remedy)));
    }

    public List<Fault> faults() {
        return faults;
    }

    /** Returns the same faults with their circumstances added, such as "cycle 3, draw 17". */
    public InputException during(String circumstances) {
        if (circumstances.isEmpty()) {
            return this;
        }
        return new InputException(faults.stream()
                .map(f -> new Fault(f.location(), f.path(), f.cause() + " (" + circumstances + ")", f.remedy()))
                .toList());
    }
}
