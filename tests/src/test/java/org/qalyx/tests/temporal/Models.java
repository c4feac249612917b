package org.qalyx.tests.temporal;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Result;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** A model in which a curve c ends lives, and a variable v is a cost that is counted exactly. */
final class Models {
    static final List<String> TYPES = List.of("markov", "partitioned-survival");

    private static final String HEAD = """
            format: 1
            name: A test
            horizon: 10 years
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 1000}
            strategies: {only: {}}
            variables:
              v: {value: 0.2, evidence: 2.5}
            curves:
              c: {family: exponential, rate: 0.2, evidence: 2.5}
              ends: {base: c, hazard_ratio: 1}
            """;

    private static final String MARKOV = """
            structure:
              type: markov
              cycle: 1 year
              start: alive
              states:
                alive: {to: {dead: {curve: ends}}, per_year: {cost: cycle_mean(v)}}
                dead: {on_entry: {qaly: 1}, per_year: {cost: cycle_mean(v)}}
            """;

    private static final String PARTITIONED = """
            structure:
              type: partitioned-survival
              cycle: 1 year
              states:
                alive: {until: ends, per_year: {cost: cycle_mean(v)}}
                dead: {on_entry: {qaly: 1}, per_year: {cost: cycle_mean(v)}}
            """;

    private Models() {}

    static String of(String type) {
        return HEAD + (type.equals("markov") ? MARKOV : PARTITIONED);
    }

    static double integralOfVariable(Run run) {
        return run.number("base_case.totals.only.cost");
    }

    /** Returns H at the horizon, from the deaths that the engine counted. */
    static double cumulativeHazard(Run run) {
        return -Math.log1p(-run.number("base_case.totals.only.qaly"));
    }

    /** Returns the model as an analysis sees it. */
    static Model compile(String yaml, String... overrides) {
        List<Model> seen = new ArrayList<>();
        Analysis probe = new Analysis() {
            @Override
            public Signature signature() {
                return Signature.of("Keeps the model.");
            }

            @Override
            public Result run(Arguments arguments, AnalysisContext context) {
                seen.add(context.model());
                return new Result("Probe");
            }
        };
        List<String> all = new ArrayList<>(List.of(overrides));
        all.add("analyses={probe: {}}");
        Harness.shell(new ClassPathCatalogue().with(Analysis.class, "probe", probe))
                .run(Harness.request(Harness.file(yaml), all.toArray(String[]::new)), Harness.OPTIONS);
        return seen.get(0);
    }
}
