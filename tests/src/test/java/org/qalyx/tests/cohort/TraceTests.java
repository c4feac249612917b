package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Occupancy and arrivals at nodes, by hand. */
class TraceTests {
    @Test
    void aTreeCountsArrivalsAtEveryNode() {
        Run run = Harness.run(Models.tree("""
                ill: {}
                root: {to: {ill: p, tested: rest}}
                tested: {to: {ill: 0.2, well: 0.8}}
                well: {}
                """));
        Map.of("root", 1.0, "tested", 0.9, "ill", 0.28, "well", 0.72)
                .forEach((node, share) -> assertEquals(share, run.number("base_case.events.only." + node), 1e-15));
    }

    @Test
    void aCohortIsTracedWithItsRowsAddedUp() {
        Run run = Harness.run(Models.markov("""
                nodes: {fall: {to: {ward: 1}}}
                states:
                  alive: {to: {fall: 0.5}}
                  ward: {to: {home: {after: 2 years}}}
                  home: {}
                """));
        assertEquals(0.875, run.number("base_case.events.only.fall"));
        Table trace = ((Result) run.value("base_case"))
                .tables().stream()
                        .filter(table -> table.id().equals("trace"))
                        .findFirst()
                        .orElseThrow();
        assertEquals(
                List.of(
                        List.of(1.0, 0.0, 0.0),
                        List.of(0.5, 0.5, 0.0),
                        List.of(0.25, 0.75, 0.0),
                        List.of(0.125, 0.375, 0.5)),
                trace.rows().stream().map(row -> row.subList(3, 6)).toList());
    }
}
