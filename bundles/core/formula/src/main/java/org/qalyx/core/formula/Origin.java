package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;

/** The place within a formula that a message should point at. */
public record Origin(Setting formula, int offset) {
    public static Origin of(Setting setting) {
        return new Origin(setting, 0);
    }

    public InputException fault(String cause, String remedy) {
        if (offset == 0) {
            return formula.fault(cause, remedy);
        }
        return new InputException(
                List.of(new Fault(formula.location().plusColumns(offset), formula.path(), cause, remedy)));
    }
}
