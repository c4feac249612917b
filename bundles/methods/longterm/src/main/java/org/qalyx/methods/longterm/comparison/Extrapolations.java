package org.qalyx.methods.longterm.comparison;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Result;

/** The decision under each of several extrapolations, and the duration of effect at which it reverses. */
@Component(property = "name=extrapolations")
public final class Extrapolations implements Analysis {
    private static final Signature SIGNATURE = Signature.of(
            "Compares assumptions about the time beyond the evidence, and finds how long an effect must last.",
            Argument.of(
                            Argument.Kind.SETTING,
                            "inputs",
                            "One input, or two for a grid, each with named extrapolations.")
                    .optional(),
            BreakEven.ARGUMENT);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Faults faults = new Faults();
        faults.check(model.decision()::requireThreshold);
        faults.check(() -> Patients.requireSeveral(model, arguments));
        if (!arguments.has("inputs") && !arguments.has("break_even")) {
            faults.add(arguments
                    .source()
                    .keyFault("There is nothing to compare.", "Give 'inputs', 'break_even' or both."));
        }
        if (arguments.has("inputs")) {
            faults.check(() -> checkInputs(arguments.setting("inputs"), model));
        }
        if (arguments.has("break_even")) {
            faults.check(() -> new BreakEven(arguments.group("break_even"), model).check());
        }
        faults.throwIfAny();
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Result result = new Result("Assumptions beyond the evidence");
        Model model = context.model();
        if (arguments.has("inputs")) {
            List<List<Assumption>> inputs = StatedAssumptions.read(arguments.setting("inputs"), model);
            List<List<Assumption>> cells = cells(inputs);
            result.put(
                    "inputs",
                    inputs.stream().map(input -> input.get(0).subject()).toList());
            CellsReport report = new CellsReport(inputs, cells, result);
            report.describe(
                    CellsReport.Basis.BASE_CASE,
                    Judgement.ofBaseCase(context.baseCase()),
                    context.inParallel(
                            "Comparing assumptions", cells.size(), i -> Judgement.ofBaseCase(model, cells.get(i))));
            if (context.hasSimulation()) {
                // One at a time: each already uses every thread, and only one set of draws is held.
                report.describe(
                        CellsReport.Basis.PSA,
                        Judgement.ofDraws(context.simulation()),
                        cells.stream()
                                .map(cell -> Judgement.ofDraws(context, cell))
                                .toList());
            }
        }
        if (arguments.has("break_even")) {
            new BreakEven(arguments.group("break_even"), model).describe(context, result);
        }
        return result;
    }

    private static void checkInputs(Setting stated, Model model) {
        List<List<Assumption>> inputs = StatedAssumptions.check(stated, model);
        if (inputs.size() > 2) {
            throw stated.fault(
                    "A comparison takes one input or two, and this has " + inputs.size() + ".",
                    "List several analyses of 'type: extrapolations', or use 'triage', which takes any number.");
        }
        if (inputs.size() == 2) {
            model.limits()
                    .require(
                            "variants",
                            (double) inputs.get(0).size() * inputs.get(1).size(),
                            stated);
            Faults faults = new Faults();
            cells(inputs).forEach(cell -> faults.check(() -> Assumption.applyAll(cell, model)));
            faults.throwIfAny();
        }
    }

    private static List<List<Assumption>> cells(List<List<Assumption>> inputs) {
        return inputs.get(0).stream()
                .flatMap(first -> inputs.size() == 1
                        ? Stream.of(List.of(first))
                        : inputs.get(1).stream().map(second -> List.of(first, second)))
                .toList();
    }
}
