package org.qalyx.tests.cohort;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The documented rules, taken literally: every state is a full row of tunnels, and nothing is cached or skipped. */
final class NaiveCohort {
    private final GeneratedModel model;
    private double[][] next = occupancy();
    private double cost;
    private double arrivalDiscount = 1;

    private NaiveCohort(GeneratedModel model) {
        this.model = model;
    }

    static double cost(GeneratedModel model) {
        NaiveCohort cohort = new NaiveCohort(model);
        cohort.arrive(model.start, 1, 1, 1);
        for (int cycle = 1; cycle <= GeneratedModel.CYCLES; cycle++) {
            cohort.runCycle(cycle);
        }
        return cohort.cost;
    }

    private void runCycle(int k) {
        double opening = Map.of("start", 1.0, "half-cycle", 0.5, "end", 0.0).get(model.counting);
        double[][] before = next;
        next = occupancy();
        arrivalDiscount = discount(k, k);
        for (int state = 0; state < before.length; state++) {
            for (int s = 1; s <= k; s++) {
                move(state, before[state][s], k, s);
            }
        }
        cost += opening * value(before, k) * discount(k, k - 1) + (1 - opening) * value(next, k) * discount(k, k);
    }

    private void move(int state, double people, int k, int s) {
        double hazard =
                ways(state, "rate").mapToDouble(way -> way.amount().at(k, s)).sum();
        double spared = people * Math.exp(-hazard * GeneratedModel.DT);
        ways(state, "rate")
                .forEach(way -> take(way, (people - spared) * way.amount().at(k, s) / hazard, k, s));
        double left = spared;
        for (GeneratedModel.Way way :
                ways(state, "p").filter(way -> way.target() != state).toList()) {
            left -= spared * way.amount().at(k, s);
            take(way, spared * way.amount().at(k, s), k, s);
        }
        Optional<GeneratedModel.Way> due = ways(state, "after")
                .filter(way -> way.amount().at(k - s + 1, 1) <= s * GeneratedModel.DT)
                .min(Comparator.comparingDouble(way -> way.amount().at(k - s + 1, 1)));
        if (due.isPresent()) {
            take(due.get(), left, k, s);
            return;
        }
        double staying = 0;
        for (GeneratedModel.Way way :
                ways(state, "p").filter(way -> way.target() == state).toList()) {
            staying += spared * way.amount().at(k, s);
            pay(way.reward(), spared * way.amount().at(k, s), k, s);
        }
        GeneratedModel.Way rest = ways(state, "rest").findAny().orElse(null);
        if (rest != null && rest.target() != state) {
            take(rest, left - staying, k, s);
            left = staying;
        } else if (rest != null) {
            pay(rest.reward(), left - staying, k, s);
        }
        next[state][s + 1] = left;
    }

    private void take(GeneratedModel.Way way, double people, int k, int s) {
        pay(way.reward(), people, k, s);
        arrive(way.target(), people, k, s);
    }

    private void arrive(int place, double people, int k, int s) {
        GeneratedModel.Spot spot = model.spots.get(place);
        if (place < GeneratedModel.STATES) {
            pay(spot.onEntry(), people, k, 1);
            next[place][1] += people;
            return;
        }
        pay(spot.onEntry(), people, k, s);
        double rest =
                1 - ways(place, "p").mapToDouble(way -> way.amount().at(k, s)).sum();
        for (GeneratedModel.Way way : spot.ways()) {
            take(way, people * (way.kind().equals("rest") ? rest : way.amount().at(k, s)), k, s);
        }
    }

    private void pay(GeneratedModel.Term reward, double people, int k, int s) {
        cost += people * reward.at(k, s) * arrivalDiscount;
    }

    private double value(double[][] people, int k) {
        double sum = 0;
        for (int state = 0; state < people.length; state++) {
            GeneratedModel.Spot spot = model.spots.get(state);
            for (int s = 1; s < people[state].length; s++) {
                sum += people[state][s]
                        * (spot.perYear().at(k, s) * GeneratedModel.DT
                                + spot.perCycle().at(k, s));
            }
        }
        return sum;
    }

    private double discount(int k, double usualStep) {
        double step =
                Map.of("start", k - 1.0, "middle", k - 0.5, "end", k + 0.0).getOrDefault(model.discountAt, usualStep);
        return Math.pow(1.05, -step * GeneratedModel.DT);
    }

    private Stream<GeneratedModel.Way> ways(int place, String kind) {
        return model.spots.get(place).ways().stream().filter(way -> way.kind().equals(kind));
    }

    private static double[][] occupancy() {
        return new double[GeneratedModel.STATES][GeneratedModel.CYCLES + 2];
    }
}
