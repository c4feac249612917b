package org.qalyx.core.decision;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Simulation;

/**
 * Counts who wins each draw at each threshold, and what the strategy that is best on average loses. Net benefit is a
 * straight line in the threshold, so a draw is walked along its upper envelope, a whole run of thresholds at a time.
 */
final class Tally {
    private final double[][] costs;
    private final double[][] effects;
    private final double sign;
    private final double[] thresholds;
    private final int[] best;
    /** For each threshold, the next at which another strategy is best on average. */
    private final int[] bestUntil;

    private final double[] cost;
    private final double[] gain;
    /** By strategy and threshold: the change in outright wins from the threshold before. */
    private final int[][] winSteps;

    private final double[][] tieShares;
    private final double[][] tieSquares;
    private final double[] losses;
    private final double[] lossSquares;

    Tally(Simulation simulation, double[] thresholds, int[] best) {
        int strategies = simulation.strategies().size();
        costs = IntStream.range(0, strategies).mapToObj(simulation::costs).toArray(double[][]::new);
        effects = IntStream.range(0, strategies).mapToObj(simulation::effects).toArray(double[][]::new);
        sign = simulation.decision().lessIsBetter() ? -1 : 1;
        this.thresholds = thresholds;
        this.best = best;
        bestUntil = new int[best.length];
        for (int t = best.length - 1; t >= 0; t--) {
            bestUntil[t] = t + 1 < best.length && best[t + 1] == best[t] ? bestUntil[t + 1] : t + 1;
        }
        cost = new double[strategies];
        gain = new double[strategies];
        winSteps = new int[strategies][best.length + 1];
        tieShares = new double[strategies][best.length];
        tieSquares = new double[strategies][best.length];
        losses = new double[best.length];
        lossSquares = new double[best.length];
    }

    /** Sums and sums of squares by threshold: a row for each strategy's share of wins, then one for the loss. */
    record Sums(double[][] values, double[][] squares) {}

    /** Tallies every {@code step}th draw from {@code first} on. */
    Sums count(int first, int step) {
        for (int draw = first; draw < costs[0].length; draw += step) {
            add(draw);
        }
        double[][] values = new double[cost.length + 1][];
        double[][] squares = new double[cost.length + 1][];
        for (int s = 0; s < cost.length; s++) {
            values[s] = drain(tieShares[s]);
            squares[s] = drain(tieSquares[s]);
            int wins = 0;
            for (int t = 0; t < thresholds.length; t++) {
                wins += winSteps[s][t];
                values[s][t] += wins;
                squares[s][t] += wins;
            }
            Arrays.fill(winSteps[s], 0);
        }
        values[cost.length] = drain(losses);
        squares[cost.length] = drain(lossSquares);
        return new Sums(values, squares);
    }

    private void add(int draw) {
        for (int s = 0; s < cost.length; s++) {
            cost[s] = costs[s][draw];
            gain[s] = sign * effects[s][draw];
        }
        int from = 0;
        while (from < thresholds.length) {
            int leader = leaderAt(thresholds[from]);
            int until = leadsUntil(leader, from);
            if (until == from) {
                shareTie(leader, from);
                from++;
            } else {
                winSteps[leader][from]++;
                winSteps[leader][until]--;
                addLosses(leader, from, until);
                from = until;
            }
        }
    }

    private int leaderAt(double threshold) {
        int leader = 0;
        double highest = threshold * gain[0] - cost[0];
        for (int s = 1; s < cost.length; s++) {
            double benefit = threshold * gain[s] - cost[s];
            if (benefit > highest) {
                highest = benefit;
                leader = s;
            }
        }
        return leader;
    }

    /** Returns the first threshold, from the given one on, at which the leader is not clear of all others. */
    private int leadsUntil(int leader, int from) {
        int until = thresholds.length;
        for (int rival = 0; rival < cost.length; rival++) {
            if (rival == leader) {
                continue;
            }
            double slope = clearGain(leader, rival);
            double hurdle = clearCost(leader, rival);
            if (!(thresholds[from] * slope > hurdle)) {
                return from;
            }
            if (!(thresholds[until - 1] * slope > hurdle)) {
                int clear = from;
                for (int span = until - 1 - from; span > 1; span -= span / 2) {
                    int probe = clear + span / 2;
                    clear = thresholds[probe] * slope > hurdle ? probe : clear;
                }
                until = clear + 1;
            }
        }
        return until;
    }

    private double clearGain(int leader, int rival) {
        return gain[leader] - gain[rival] - Rounding.TOLERANCE * (Math.abs(gain[leader]) + Math.abs(gain[rival]));
    }

    private double clearCost(int leader, int rival) {
        return cost[leader] - cost[rival] + Rounding.TOLERANCE * (Math.abs(cost[leader]) + Math.abs(cost[rival]));
    }

    private boolean ties(int leader, int rival, int t) {
        return rival == leader || !(thresholds[t] * clearGain(leader, rival) > clearCost(leader, rival));
    }

    private void shareTie(int leader, int t) {
        int tied = 0;
        for (int s = 0; s < cost.length; s++) {
            tied += ties(leader, s, t) ? 1 : 0;
        }
        double share = 1.0 / tied;
        for (int s = 0; s < cost.length; s++) {
            if (ties(leader, s, t)) {
                tieShares[s][t] += share;
                tieSquares[s][t] += share * share;
            }
        }
        if (!ties(leader, best[t], t)) {
            addLosses(leader, t, t + 1);
        }
    }

    /** Losses are summed as such, not as a difference of two large means, so that none is exactly none. */
    private void addLosses(int winner, int from, int until) {
        for (int start = from; start < until; start = bestUntil[start]) {
            int chosen = best[start];
            if (chosen != winner) {
                double slope = gain[winner] - gain[chosen];
                double extraCost = cost[winner] - cost[chosen];
                int end = Math.min(until, bestUntil[start]);
                for (int t = start; t < end; t++) {
                    double loss = thresholds[t] * slope - extraCost;
                    losses[t] += loss;
                    lossSquares[t] += loss * loss;
                }
            }
        }
    }

    private static double[] drain(double[] sums) {
        double[] copy = sums.clone();
        Arrays.fill(sums, 0);
        return copy;
    }
}
