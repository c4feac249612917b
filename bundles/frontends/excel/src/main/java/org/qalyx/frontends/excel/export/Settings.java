package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.engine.Outcome;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;
import org.qalyx.core.model.TracedModel;
import org.qalyx.frontends.excel.cells.Cells;

/** The inputs that are not parameters: the discount rates, the subgroups' shares and the threshold. */
final class Settings {
    private final List<String> rates = new ArrayList<>();
    private final List<String> shares = new ArrayList<>();
    private final String threshold;

    Settings(TracedModel traced, Cells cells) {
        CompiledModel model = traced.compiled();
        for (Outcome outcome : model.timeline().isPresent() ? model.outcomes() : List.<Outcome>of()) {
            Optional<Formula> rate = model.source()
                    .get("outcomes")
                    .get(outcome.name())
                    .find("discount")
                    .map(traced::shared);
            String name = "discount_" + outcome.name();
            String label = "Yearly discount rate";
            rates.add((rate.isPresent() ? cells.input(name, label, rate.get()) : cells.input(name, label, 0)).text());
        }
        for (Subgroup group : model.subgroups().size() > 1 ? model.subgroups() : List.<Subgroup>of()) {
            Formula share = traced.shared(
                    model.source().get("subgroups").get(group.name()).get("share"));
            shares.add(cells.input("share_" + group.name(), "Share of the subgroup; shares need not add up to 1", share)
                    .text());
        }
        threshold = model.decision()
                .source()
                .find("threshold")
                .map(given -> cells.input("threshold", "What a unit of effect is worth", traced.shared(given))
                        .text())
                .orElse("\"none\"");
    }

    String discountRate(int outcome) {
        return rates.get(outcome);
    }

    String weight(int subgroup) {
        return shares.get(subgroup) + "/(" + Entry.sum(shares) + ")";
    }

    String threshold() {
        return threshold;
    }

    /** Returns a formula that counts the settings that a model file could not have, such as a rate of 3.5 for 3.5%. */
    String impossible() {
        return Entry.sum(Stream.of(
                        rates.stream().map(rate -> "ABS(" + rate + ")>=1"),
                        shares.stream().map(share -> share + "<0"),
                        Stream.of(threshold + "<0"))
                .flatMap(tests -> tests)
                .map(test -> "IF(" + test + ",1,0)")
                .toList());
    }
}
