package org.qalyx.core.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.engine.Outcome;
import org.qalyx.api.engine.Scope;

/** Amounts by outcome, as written under {@code per_year}, {@code per_cycle}, {@code on_entry} or {@code rewards}. */
public record Rewards(List<Amount> amounts) {
    /** One formula, and the index of the outcome to which it adds. */
    public record Amount(int outcome, Formula formula) {}

    public Rewards {
        amounts = List.copyOf(amounts);
    }

    /** Reads the rewards under a key, which may be absent. What is faulty goes to {@code faults} and is left out. */
    public static Rewards read(Setting owner, String key, Scope scope, Faults faults) {
        List<String> outcomes = scope.outcomes().stream().map(Outcome::name).toList();
        List<Amount> amounts = new ArrayList<>();
        owner.find(key)
                .flatMap(written -> faults.attempt(written::entries))
                .orElse(Map.of())
                .forEach((name, text) -> {
                    if (outcomes.contains(name)) {
                        faults.check(() -> amounts.add(new Amount(outcomes.indexOf(name), scope.formula(text))));
                    } else if (!Setting.NOTES.contains(name)) {
                        faults.add(text.keyFault(
                                "'" + name + "' is not one of the model's outcomes.", Wording.suggest(name, outcomes)));
                    }
                });
        return new Rewards(amounts);
    }

    public boolean isEmpty() {
        return amounts.isEmpty();
    }

    public boolean dependsOn(Clock clock) {
        return amounts.stream().anyMatch(amount -> amount.formula().dependsOn(clock));
    }
}
