package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Trees, against sums over their pathways. */
class TreeTests {
    private static final String SHARED_LEAF = Models.tree("""
            ill: {on_entry: {cost: 100, qaly: 0.5}}
            root: {on_entry: {cost: 1}, to: {ill: p, tested: rest}}
            tested: {to: {ill: {p: 0.2, rewards: {cost: 10}}, well: 0.8}}
            well: {on_entry: {qaly: 1}}
            """);

    @Test
    void pathwaysThatMeetAreAdded() {
        Run run = Harness.run(SHARED_LEAF);
        assertEquals(1 + 0.1 * 100 + 0.9 * 0.2 * 110, Models.cost(run), 1e-12);
        assertEquals(0.28 * 0.5 + 0.72, Models.qaly(run), 1e-12);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void aDiscountRateIsNotAppliedAndTheUserIsTold() {
        Run run = Harness.run(SHARED_LEAF, "outcomes.cost.discount=3.5%");
        assertEquals(30.8, Models.cost(run), 1e-12);
        Harness.assertSays(run.warnings().toString(), "discount", "tree");
    }

    @Test
    void aBranchThatNobodyTakesIsNotChecked() {
        Run run = Harness.run(SHARED_LEAF, "parameters.p=1", "structure.nodes.tested.to.well=0.3");
        assertEquals(101, Models.cost(run), 1e-12);
    }

    @Test
    void branchesMustAddUpToOne() {
        Harness.assertSays(Harness.fault(SHARED_LEAF, "structure.nodes.tested.to.well=0.7"), "'tested'", "0.9, not 1");
    }

    @Test
    void aLongChainWithCountlessPathwaysIsEvaluatedNodeByNode() {
        StringBuilder nodes = new StringBuilder("root: {to: {n0: 1}}\nn5000: {}\n");
        for (int i = 0; i < 5000; i++) {
            nodes.append("n" + i + ": {on_entry: {cost: 1}, to: {n" + (i + 1) + ": [0.5, rest]}}\n");
        }
        assertEquals(5000, Models.cost(Harness.run(Models.tree(nodes.toString()))), 1e-9);
    }
}
