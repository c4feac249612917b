package org.qalyx.methods.fitting.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.Portable;

/** Cox's partial likelihood with Efron's treatment of ties. Rows are sorted once; each evaluation is one sweep. */
final class PartialLikelihood {
    /** Hears of each event, latest first. The arrays are reused. */
    @FunctionalInterface
    interface Listener {
        /**
         * @param weight the row's weight
         * @param residual the row's covariates less their mean in the risk set: its Schoenfeld residual
         * @param information the event's share of the information
         */
        void event(double time, double weight, double[] residual, double[][] information);
    }

    /** The log-likelihood, its gradient and its negative Hessian. */
    record Value(double logLikelihood, double[] score, double[][] information) {}

    private final SurvivalData data;
    private final double[][] rows;
    private final int terms;
    private final int[] byExit;
    private final int[] byEntry;

    PartialLikelihood(SurvivalData data, double[][] rows) {
        this.data = data;
        this.rows = rows;
        terms = rows[0].length;
        byExit = latestFirst(data.times(), i -> true);
        byEntry = latestFirst(data.entries(), i -> data.entries()[i] > 0);
    }

    Value at(double[] beta, Listener listener) {
        double[] risk = new double[rows.length];
        double[] score = new double[terms];
        double[][] information = new double[terms][terms];
        double logLikelihood = 0;
        Sums atRisk = new Sums(terms);
        Sums tied = new Sums(terms);
        double[] mean = new double[terms];
        double[] residual = new double[terms];
        double[][] share = new double[terms][terms];
        int left = 0;
        int next = 0;
        while (next < rows.length) {
            double time = data.times()[byExit[next]];
            for (; left < byEntry.length && data.entries()[byEntry[left]] >= time; left++) {
                int row = byEntry[left];
                if (data.times()[row] > time) {
                    atRisk.add(rows[row], -risk[row], -1);
                }
            }
            int first = next;
            double weight = 0;
            tied.clear();
            for (; next < rows.length && data.times()[byExit[next]] == time; next++) {
                int row = byExit[next];
                double predictor = dot(beta, rows[row]);
                risk[row] = data.weights()[row] * Portable.exp(predictor);
                atRisk.add(rows[row], risk[row], 1);
                if (data.events()[row]) {
                    tied.add(rows[row], risk[row], 1);
                    weight += data.weights()[row];
                    logLikelihood += data.weights()[row] * predictor;
                }
            }
            if (tied.count == 0) {
                continue;
            }
            logLikelihood -= efron(atRisk, tied, weight / tied.count, mean, share);
            for (int i = first; i < next; i++) {
                int row = byExit[i];
                if (data.events()[row]) {
                    for (int a = 0; a < terms; a++) {
                        residual[a] = rows[row][a] - mean[a];
                        score[a] += data.weights()[row] * residual[a];
                        for (int b = 0; b < terms; b++) {
                            information[a][b] += share[a][b];
                        }
                    }
                    listener.event(time, data.weights()[row], residual, share);
                }
            }
        }
        return new Value(logLikelihood, score, information);
    }

    /** Averages the mean and variance over risk sets from which the tied events leave by degrees. */
    private double efron(Sums atRisk, Sums tied, double weight, double[] mean, double[][] share) {
        Arrays.fill(mean, 0);
        Arrays.stream(share).forEach(row -> Arrays.fill(row, 0));
        double[] centre = new double[terms];
        double logTotal = 0;
        for (int k = 0; k < tied.count; k++) {
            double gone = (double) k / tied.count;
            double total = atRisk.total - gone * tied.total;
            logTotal += weight * Portable.log(total);
            for (int a = 0; a < terms; a++) {
                centre[a] = (atRisk.first[a] - gone * tied.first[a]) / total;
                mean[a] += centre[a] / tied.count;
                for (int b = 0; b <= a; b++) {
                    double square = (atRisk.second[a][b] - gone * tied.second[a][b]) / total;
                    share[a][b] += weight * (square - centre[a] * centre[b]) / tied.count;
                    share[b][a] = share[a][b];
                }
            }
        }
        return logTotal;
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    private static int[] latestFirst(double[] times, IntPredicate wanted) {
        return IntStream.range(0, times.length)
                .filter(wanted)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -times[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Risk-weighted sums of 1, x and x x' over a set of rows. */
    private static final class Sums {
        private final double[] first;
        private final double[][] second;
        private double total;
        private int count;

        Sums(int terms) {
            first = new double[terms];
            second = new double[terms][terms];
        }

        void add(double[] x, double risk, int members) {
            count += members;
            total += risk;
            for (int a = 0; a < first.length; a++) {
                first[a] += risk * x[a];
                for (int b = 0; b <= a; b++) {
                    second[a][b] += risk * x[a] * x[b];
                }
            }
            if (count == 0) {
                clear();
            }
        }

        void clear() {
            count = 0;
            total = 0;
            Arrays.fill(first, 0);
            Arrays.stream(second).forEach(row -> Arrays.fill(row, 0));
        }
    }
}
