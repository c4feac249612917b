package org.qalyx.api.analysis;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.Configured;
import org.qalyx.api.Limits;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.sampling.Sampler;

/**
 * A checked model, for everyone or for one subgroup. Immutable and thread-safe. Its variants share its seed, so that a
 * parameter that they have in common takes the same values in each.
 */
@ProviderType
public interface Model {
    List<String> strategies();

    List<String> outcomes();

    /** Returns the yearly discount rate of one of the outcomes. */
    double discountRate(String outcome);

    /** Returns the share of the population that this stands for: 1, or that of its subgroup. */
    double share();

    Decision decision();

    /** Returns every parameter, fixed or uncertain, with each component on its own. */
    List<Parameter> parameters();

    /** Returns the curves and variables that state where their evidence ends. */
    List<Exposure> exposures();

    /** Returns the model file, with all overrides applied. */
    Setting source();

    Limits limits();

    /** Returns the variant with these dotted paths replaced, as {@code --set} does. */
    Model with(Map<String, Setting> overrides);

    /** Returns the variant that one of the model's scenarios describes. */
    Model scenario(Setting name);

    /** Returns the variant in which these parameters are fixed; those that depend on them follow. */
    Model pin(Map<String, Double> values);

    /** Returns the number of patients in each draw, or nothing for a cohort model. */
    OptionalInt patients();

    /** Returns the variant that follows this many patients in each draw; a cohort model returns itself. */
    Model withPatients(int count);

    /** Returns the base-case values of the uncertain parameters, as one draw. */
    Draws baseValues();

    /** Draws every uncertain parameter, used or not. */
    Draws sample(Configured<Sampler> sampler, int draws);

    /**
     * Makes independent Monte Carlo draws of all uncertain parameters, given the values of some. The known columns are
     * constant, and the others follow their exact conditional distribution. Works on the calling thread, compiles nothing,
     * and may be called from {@link Context#inParallel}.
     *
     * @param known values that could have been drawn together, by the names of their columns; may be empty
     * @param random is forked and not advanced, so give each call a fork of its own
     * @throws org.qalyx.api.InputException if the conditional distribution is not available: a known parameter depends on
     *     an unknown one, or a part is known of one that is not {@link org.qalyx.api.Conditionable}
     */
    Draws sampleGiven(Map<String, Double> known, int draws, RandomStream random);

    /** Evaluates every strategy for each draw, on all of the run's threads. Columns are matched by name. */
    Simulation evaluate(Draws draws);

    /**
     * Evaluates likewise, and shows the course over time of all draws in order, some at a time. The observer is called
     * by one thread at a time, and must not keep the trace: memory then does not grow with draws times cycles.
     */
    void trace(Draws draws, Consumer<Trace> observer);

    /**
     * Runs the inner loop of a nested simulation for each outer draw, on the run's threads or its executor: makes draws as
     * {@link #sampleGiven} does, evaluates them, and keeps only their sums.
     *
     * @param outer the known values; the inner draws are numbered consecutively from its {@link Draws#first}
     * @param parts the number of separate sums, to which the inner draws are dealt in turn
     * @param random is forked and not advanced
     */
    List<Sums> sumGiven(Draws outer, int inner, int parts, RandomStream random);

    /** The sums of one outer draw, indexed by strategy times the number of parts, plus part. */
    @SuppressWarnings("ArrayRecordComponent")
    record Sums(double[] costs, double[] effects) {}
}
