package org.qalyx.methods.evsi;

import java.util.List;
import org.qalyx.api.information.Valuation;

/**
 * One size of a study, with what it gives and what it costs.
 *
 * @param people the discounted number who benefit
 */
record Candidate(List<Integer> arms, Valuation perPerson, double people, double cost) {
    int[] sizes() {
        return arms.stream().mapToInt(Integer::intValue).toArray();
    }

    double evsi() {
        return perPerson.values().get(0);
    }

    double enbs() {
        return people * evsi() - cost;
    }

    double error() {
        return people * perPerson.errors().get(0);
    }
}
