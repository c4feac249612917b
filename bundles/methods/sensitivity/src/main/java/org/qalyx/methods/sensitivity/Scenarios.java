package org.qalyx.methods.sensitivity;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;

/** The base case and the model's scenarios, side by side. */
@Component(property = "name=scenarios")
public final class Scenarios implements Analysis {
    private static final Signature SIGNATURE = Signature.of(
            "Tabulates costs, effects, ICERs and the decision in the base case and in each scenario.",
            Argument.of(Argument.Kind.TEXTS, "scenarios", "Which to run; by default all.")
                    .optional(),
            Argument.of(
                            Argument.Kind.FLAG,
                            "probabilistic",
                            "Whether to add the means of the probabilistic analysis, on the same draws.")
                    .orElse(false));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        List<Setting> names = names(arguments, model);
        if (names.isEmpty()) {
            throw arguments
                    .source()
                    .keyFault("There is no scenario to run.", "Define some under the model's 'scenarios'.");
        }
        model.limits().require("variants", names.size(), arguments.source());
        Faults faults = new Faults();
        Set<String> seen = new HashSet<>();
        for (Setting name : names) {
            if (!seen.add(name.text())) {
                faults.add(name.fault("'" + name.text() + "' is listed twice.", "Remove one."));
            }
            faults.check(() -> in(name, model, variant -> variant));
        }
        faults.throwIfAny();
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Model model = context.model();
        List<Setting> names = names(arguments, model);
        Result result = new Result("Scenarios");
        ScenarioTable.describe(
                ScenarioTable.Case.of("Base case", context.baseCase()),
                context.inParallel(
                        "Running scenarios", names.size(), i -> judge(names.get(i), model, Change::baseCase)),
                result);
        if (arguments.flag("probabilistic")) {
            Result means = new Result("Scenarios, on the means of the probabilistic analysis");
            // One at a time: each uses every thread, and only one set of draws is held.
            ScenarioTable.describe(
                    ScenarioTable.Case.of("Base case", context.simulation()),
                    names.stream()
                            .map(name -> judge(name, model, context::simulate))
                            .toList(),
                    means);
            result.put("probabilistic", means);
        }
        return result;
    }

    private static ScenarioTable.Case judge(Setting name, Model model, Function<Model, Simulation> evaluation) {
        return in(name, model, variant -> ScenarioTable.Case.of(name.text(), evaluation.apply(variant)));
    }

    private static <T> T in(Setting name, Model model, Function<Model, T> work) {
        try {
            return work.apply(model.scenario(name));
        } catch (InputException fault) {
            throw fault.during("in the scenario " + name.text());
        }
    }

    private static List<Setting> names(Arguments arguments, Model model) {
        return arguments.has("scenarios")
                ? arguments.setting("scenarios").items()
                : model.source().find("scenarios").stream()
                        .flatMap(all -> all.entries().keySet().stream())
                        .map(Setting::of)
                        .toList();
    }
}
