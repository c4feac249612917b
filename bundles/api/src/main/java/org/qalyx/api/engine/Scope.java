package org.qalyx.api.engine;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;

/** What a model type sees of the model while it compiles one strategy in one subgroup. Do not keep it. */
@ProviderType
public interface Scope {
    String strategy();

    List<String> strategies();

    /** Returns the outcomes; engines refer to them by their index here. */
    List<Outcome> outcomes();

    /** Returns the horizon in years, or throws an {@link org.qalyx.api.InputException} if the model has none. */
    double horizon();

    /** Returns the cycles, or throws an {@link org.qalyx.api.InputException} if the model has no horizon or cycle length. */
    Timeline timeline();

    Formula formula(Setting text);

    /** Returns the curve that a name stands for, to be read on one of the two clocks. */
    CurveFormula curve(Setting name, Clock clock);

    /** Returns the names under {@code structure.attributes}, in the order written. Formulas may use them. */
    List<String> attributes();

    /** Compiles a distribution that is written as a parameter's is. Its arguments may use attributes, but no clock. */
    DistributionFormula distribution(Setting mapping);

    Limits limits();

    /** Warns the user about something written in the model; repeats are dropped. */
    void warn(Setting at, String message);
}
