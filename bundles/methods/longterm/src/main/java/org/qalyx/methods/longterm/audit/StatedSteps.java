package org.qalyx.methods.longterm.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Model;

/** Steps that start with the model as written, and add changes or scenarios one at a time. */
final class StatedSteps {
    private StatedSteps() {}

    static List<Step> of(Model model, Arguments arguments) {
        Faults faults = new Faults();
        for (String other : List.of("order", "original")) {
            if (arguments.has(other)) {
                faults.add(arguments.fault(
                        other, "'steps' says what changes, so '" + other + "' would do nothing.", "Keep one of them."));
            }
        }
        Map<String, Setting> stated = arguments.setting("steps").entries();
        if (stated.isEmpty()) {
            faults.add(arguments.fault("steps", "There are no steps.", "Write each as 'name: {path: value}'."));
        }
        List<Step> steps = new ArrayList<>(List.of(new Step("as written", () -> model)));
        // Each step builds on the last, so the first that fails ends the search for faults.
        faults.check(() -> stated.forEach((name, changes) -> {
            Model next = apply(steps.get(steps.size() - 1).model().get(), changes);
            if (!next.strategies().equals(model.strategies())) {
                throw changes.keyFault(
                        "This step changes which strategies there are.", "Keep them the same, so that steps compare.");
            }
            next.decision().requireThreshold();
            steps.add(new Step(name, () -> next));
        }));
        faults.throwIfAny();
        return steps;
    }

    private static Model apply(Model model, Setting changes) {
        if (changes.isText()) {
            return model.scenario(changes);
        }
        Map<String, Setting> overrides = changes.entries();
        overrides.keySet().removeAll(Setting.NOTES);
        overrides.forEach((path, value) -> {
            if (path.equals("analyses") || path.startsWith("analyses.")) {
                throw value.keyFault("A step cannot change the analyses: all steps use the same draws.", "Remove it.");
            }
        });
        return model.with(overrides);
    }
}
