package org.qalyx.methods.evsi;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.StudyDesign;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.numerics.Summary;
import org.qalyx.core.regression.DrawnInquiry;

/** The study that an analysis values, checked against the model. */
final class Proposal {
    static final Argument STUDY = Argument.of(
                    Argument.Kind.PLUGIN, "study", "The study, such as {design: binomial, parameter: p}.")
            .providing(StudyDesign.class);
    static final Argument METHOD = Argument.of(Argument.Kind.PLUGIN, "method", "How the value is estimated.")
            .providing(EvsiEstimator.class)
            .orElse("gam");
    static final Argument SIZES = Argument.of(
                    Argument.Kind.NUMBERS,
                    "sizes",
                    "Numbers of patients in each arm; with 'allocation', in the arm that it lists first.")
            .within(Argument.Domain.POSITIVE);
    static final Argument ALLOCATION = Argument.of(
                    Argument.Kind.NAMED_NUMBERS,
                    "allocation",
                    "The ratio between arms, such as {control: 1, treatment: 2}.")
            .within(Argument.Domain.POSITIVE)
            .optional();

    private final Arguments arguments;
    private final Model model;
    private final Study study;
    private final Configured<EvsiEstimator> method;
    private final List<Parameter> parameters;

    Proposal(Arguments arguments, Model model) {
        this.arguments = arguments;
        this.model = model;
        model.decision().requireThreshold();
        Configured<StudyDesign> design = arguments.plugin("study", StudyDesign.class);
        study = design.plugin().study(design.arguments());
        method = arguments.plugin("method", EvsiEstimator.class);
        parameters = Priors.informed(model, study, arguments.setting("study"));
        if (arguments.has("allocation")) {
            arguments.setting("allocation").allowKeys(arms());
            arms().forEach(arguments.setting("allocation")::get);
        }
        if (arguments.has("sizes")) {
            checkSizes();
        }
        method.plugin().check(method.arguments(), model, study, arguments.setting("study"));
    }

    List<String> arms() {
        return study.arms();
    }

    String method() {
        return method.name();
    }

    /** Returns the listed sizes, smallest first. */
    int[] sizes() {
        return Arrays.stream(arguments.numbers("sizes"))
                .mapToInt(size -> (int) size)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the patients in each arm, to the nearest whole one. */
    int[] allocate(int size) {
        return arms().stream()
                .mapToInt(arm -> (int) Math.round(Math.min(Integer.MAX_VALUE, size * ratio(arm))))
                .toArray();
    }

    /** Says what a size counts. */
    String sizeLabel() {
        if (arms().size() == 1) {
            return "Patients";
        }
        return arguments.has("allocation") ? "Patients in the arm '" + firstArm() + "'" : "Patients per arm";
    }

    /** Writes a design, as in "1,460 patients (796 new and 664 old)". */
    String describe(int[] sizes) {
        String total = Phrases.number(total(sizes)) + (total(sizes) == 1 ? " patient" : " patients");
        return sizes.length == 1
                ? total
                : total + " ("
                        + Phrases.list(IntStream.range(0, sizes.length)
                                .mapToObj(arm -> Phrases.number(sizes[arm]) + " " + arms().get(arm))
                                .toList())
                        + ")";
    }

    /** Puts {@code arms} and {@code total}. */
    void putSizes(int[] sizes, Result into) {
        for (int arm = 0; arm < sizes.length; arm++) {
            into.at("arms").put(arms().get(arm), sizes[arm]);
        }
        into.put("total", (long) total(sizes));
    }

    String subject() {
        return Phrases.list(parameters.stream()
                .filter(one -> one.distribution().isPresent())
                .map(Parameter::name)
                .toList());
    }

    EvsiEstimator.Appraisal prepare(AnalysisContext context) {
        Draws draws = context.simulation().draws();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            columns.put(
                    parameter.name(),
                    parameter.distribution().isPresent()
                            ? draws.column(parameter.name())
                            : DoubleStream.generate(parameter::base)
                                    .limit(draws.count())
                                    .toArray());
        }
        return method.plugin()
                .prepare(
                        method.arguments(),
                        DrawnInquiry.of(context).at(List.of(model.decision().requireThreshold())),
                        study,
                        new Draws(columns, draws.count(), draws.replicates()),
                        arguments.setting("study"));
    }

    static double total(int[] sizes) {
        return Arrays.stream(sizes).asDoubleStream().sum();
    }

    /** Returns the value per person of perfect information on everything, which no study can exceed. */
    static double evpi(Simulation simulation) {
        double threshold = simulation.decision().requireThreshold();
        double[] chosen = simulation.netBenefits(Comparison.ofMeans(simulation).bestAt(threshold), threshold);
        double[] loss = new double[chosen.length];
        for (int strategy = 0; strategy < simulation.strategies().size(); strategy++) {
            double[] other = simulation.netBenefits(strategy, threshold);
            Arrays.setAll(loss, draw -> Math.max(loss[draw], other[draw] - chosen[draw]));
        }
        return Summary.meanOf(loss);
    }

    private String firstArm() {
        return arguments.namedNumbers("allocation").keySet().iterator().next();
    }

    private double ratio(String arm) {
        if (!arguments.has("allocation")) {
            return 1;
        }
        Map<String, Double> shares = arguments.namedNumbers("allocation");
        return Objects.requireNonNull(shares.get(arm)) / Objects.requireNonNull(shares.get(firstArm()));
    }

    private void checkSizes() {
        double[] listed = arguments.numbers("sizes");
        if (listed.length == 0 || Arrays.stream(listed).anyMatch(size -> size != Math.rint(size))) {
            throw arguments.fault(
                    "sizes", "Sizes must be whole numbers of patients.", "List one or more, as in [50, 200].");
        }
        model.limits().require("study_sizes", listed.length, arguments.setting("sizes"));
        for (double size : listed) {
            model.limits()
                    .require(
                            "study_patients",
                            size * arms().stream().mapToDouble(this::ratio).sum(),
                            arguments.setting("sizes"));
            if (Arrays.stream(allocate((int) size)).anyMatch(patients -> patients == 0)) {
                throw arguments.fault(
                        "sizes",
                        "A size of " + Wording.number(size) + " leaves an arm empty.",
                        "Raise it, or change the allocation.");
            }
        }
    }
}
