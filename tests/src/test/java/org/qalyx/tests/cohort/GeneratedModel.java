package org.qalyx.tests.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random model, as a file and as data from which {@link NaiveCohort} computes the same totals. */
public final class GeneratedModel {
    static final int STATES = 4;
    static final int PLACES = 7;
    static final int CYCLES = 14;
    static final double DT = 0.25;

    /** The formula size / (1 + model * time + state * state_time), which leaves out a clock whose weight is 0. */
    record Term(double size, int model, int state) {
        double at(int cycle, int stateCycle) {
            return size / (1 + model * (cycle - 1) * DT + state * (stateCycle - 1) * DT);
        }

        @Override
        public String toString() {
            return size + " / (1" + (model > 0 ? " + time" : "") + (state > 0 ? " + state_time" : "") + ")";
        }
    }

    /** An exit whose kind is p, rate, after or rest. */
    record Way(String kind, int target, Term amount, Term reward) {
        @Override
        public String toString() {
            return "{" + (kind.equals("rest") ? "p: rest" : kind + ": " + amount) + ", rewards: {cost: " + reward
                    + "}}";
        }
    }

    record Spot(Term onEntry, Term perYear, Term perCycle, List<Way> ways) {}

    final List<Spot> spots = new ArrayList<>();
    final int start;
    final String counting;
    final String discountAt;
    private final Random random;

    public GeneratedModel(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        start = random.nextInt(PLACES);
        counting = List.of("start", "end", "half-cycle").get(random.nextInt(3));
        discountAt = List.of("", "", "start", "middle", "end").get(random.nextInt(5));
        for (int place = 0; place < PLACES; place++) {
            spots.add(new Spot(term(50), term(100), term(10), place < STATES ? exits(place) : branches(place)));
        }
    }

    /** Returns the file, in which everybody earns one qaly a year wherever they are. */
    public String yaml() {
        StringBuilder text = new StringBuilder("counting: " + counting + "\n");
        text.append(discountAt.isEmpty() ? "" : "discount_at: " + discountAt + "\n");
        for (int place = 0; place < PLACES; place++) {
            Spot spot = spots.get(place);
            text.append(place == 0 ? "states:\n" : place == STATES ? "nodes:\n" : "");
            text.append("  x" + place + ":\n    on_entry: {cost: " + spot.onEntry() + "}\n");
            if (place < STATES) {
                text.append("    per_year: {qaly: 1, cost: " + spot.perYear() + "}\n");
                text.append("    per_cycle: {cost: " + spot.perCycle() + "}\n");
            }
            text.append("    to:\n");
            spot.ways().stream()
                    .collect(Collectors.groupingBy(Way::target, TreeMap::new, Collectors.toList()))
                    .forEach((target, ways) -> text.append("      x" + target + ": " + ways + "\n"));
        }
        return Models.markov(text.toString());
    }

    public String[] overrides() {
        return new String[] {
            "structure.start=x" + start, "structure.cycle=" + DT, "horizon=" + CYCLES * DT, "outcomes.cost.discount=5%"
        };
    }

    private List<Way> exits(int state) {
        List<Way> ways = new ArrayList<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            String kind = List.of("p", "p", "rate", "rate", "after").get(random.nextInt(5));
            int target = (state + 1 + random.nextInt(PLACES - 1)) % PLACES;
            ways.add(new Way(kind, target, term(kind.equals("p") ? 0.2 : 2), term(20)));
        }
        if (random.nextInt(4) == 0) {
            ways.add(new Way("rest", random.nextInt(PLACES), term(1), term(20)));
            if (random.nextBoolean()) {
                ways.add(new Way("p", state, term(0.2), term(20)));
            }
        }
        return ways;
    }

    /** A node leads to states or to earlier nodes, so that there is no loop. */
    private List<Way> branches(int node) {
        return Stream.of("p", "p", "rest")
                .map(kind -> new Way(kind, random.nextInt(node), term(0.5), term(20)))
                .toList();
    }

    private Term term(double largest) {
        return new Term(largest * random.nextDouble(), random.nextInt(3) / 2, random.nextInt(8) / 7);
    }
}
