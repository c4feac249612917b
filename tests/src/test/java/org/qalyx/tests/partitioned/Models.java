package org.qalyx.tests.partitioned;

import java.util.List;
import java.util.Objects;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Models for the tests of partitioned survival, and ways to read their results. */
final class Models {
    /** The shares free of progression and alive fall by factors of exp(-0.5) and exp(-0.2) a year. */
    static final String THREE_STATES = """
            format: 1
            name: A test
            horizon: 10 years
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 1000}
            strategies: {only: {}}
            parameters: {r_pfs: 0.5, r_os: 0.2}
            curves:
              pfs: {family: exponential, rate: r_pfs}
              os: {family: exponential, rate: r_os}
            structure:
              type: partitioned-survival
              cycle: 1 year
              states:
                stable: {until: pfs}
                progressed: {until: os}
                dead: {}
            """;

    static final String ONCOLOGY = """
            format: 1
            name: A three-state oncology appraisal, with invented inputs
            horizon: 40 years
            outcomes: {cost: {discount: 3.5%}, qaly: {discount: 3.5%}}
            decision: {threshold: 30000}
            strategies:
              chemotherapy: {pfs_ratio: 1, os_ratio: 1, c_drug: 9000}
              new_drug: {pfs_ratio: hr_pfs, os_ratio: os_effect, c_drug: 24000}
            parameters:
              hr_pfs: {distribution: lognormal, median: 0.55, ci: [0.43, 0.70]}
              hr_os: {distribution: lognormal, median: 0.70, ci: [0.54, 0.91]}
            tables:
              mortality:
                columns: [age_from, female]
                rows: [[55, 0.0067], [65, 0.0193], [75, 0.0535], [85, 0.1548]]
            variables:
              os_effect:
                value: hr_os
                evidence: 3 years
                extrapolation: {method: revert, to: 1, over: 2 years}
            curves:
              population: {family: life-table, probabilities: mortality.female, age: 62}
              pfs_control: {family: weibull, shape: exp(0.18), scale: exp(2.3), unit: months}
              os_control:
                family: loglogistic
                shape: exp(0.35)
                scale: exp(3)
                unit: months
                evidence: 3 years
                extrapolation: {method: bound, min: population}
              pfs: {base: pfs_control, hazard_ratio: pfs_ratio}
              os: {base: os_control, hazard_ratio: os_ratio}
            structure:
              type: partitioned-survival
              cycle: 1 week
              states:
                stable:
                  until: pfs
                  per_year:
                    cost: if(time < 2, c_drug, 0) + 1200
                    qaly: 0.78
                progressed:
                  until: os
                  per_year: {cost: 7000, qaly: 0.62}
                dead:
                  on_entry: {cost: 6000}
            """;

    private Models() {}

    static Run run(String... overrides) {
        return Harness.run(THREE_STATES, overrides);
    }

    static double cost(Run run) {
        return run.number("base_case.totals.only.cost");
    }

    static double qaly(Run run) {
        return run.number("base_case.totals.only.qaly");
    }

    /** Returns the occupancy by step and state. */
    static double[][] trace(Run run, int states) {
        Table trace = ((Result) run.value("base_case"))
                .tables().stream()
                        .filter(table -> table.id().equals("trace"))
                        .findFirst()
                        .orElseThrow();
        return trace.rows().stream()
                .map(row -> row.subList(3, 3 + states).stream()
                        .mapToDouble(cell -> ((Number) Objects.requireNonNull(cell)).doubleValue())
                        .toArray())
                .toArray(double[][]::new);
    }

    static List<String> crossings(Run run) {
        return run.warnings().stream().filter(text -> text.contains("capped")).toList();
    }
}
