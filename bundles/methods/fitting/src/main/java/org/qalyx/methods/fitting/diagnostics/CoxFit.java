package org.qalyx.methods.fitting.diagnostics;

import java.util.Arrays;
import java.util.Optional;

/** The maximum of a partial likelihood whose covariates have unit variance. */
record CoxFit(Status status, double[] beta, double[][] covariance, double logLikelihood) {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 30;
    private static final double LONGEST_STEP = 5;
    private static final double TOLERANCE = 1e-9;

    /** On a monotone likelihood the information drains away; a variance that grows so much shows it. */
    private static final double RUNAWAY = 1e7;

    enum Status {
        CONVERGED,
        UNIDENTIFIED,
        MONOTONE
    }

    static CoxFit of(PartialLikelihood likelihood, int terms, double events) {
        double[] beta = new double[terms];
        PartialLikelihood.Listener deaf = (time, weight, residual, information) -> {};
        PartialLikelihood.Value here = likelihood.at(beta, deaf);
        double[] least = new double[terms];
        Arrays.fill(least, 1e-11 * events);
        double[][] initial = inverse(here.information(), least).orElse(null);
        if (initial == null) {
            return new CoxFit(Status.UNIDENTIFIED, beta, new double[0][], 0);
        }
        Arrays.setAll(least, i -> 1 / (RUNAWAY * initial[i][i]));
        for (int round = 0; round < MOST_STEPS; round++) {
            double[][] covariance = inverse(here.information(), least).orElse(null);
            if (covariance == null) {
                break;
            }
            double[] step = times(covariance, here.score());
            double size = Arrays.stream(step).map(Math::abs).max().orElse(0);
            if (size < TOLERANCE) {
                return new CoxFit(Status.CONVERGED, beta, covariance, here.logLikelihood());
            }
            double floor = here.logLikelihood() - 1e-11 * (events + Math.abs(here.logLikelihood()));
            double length = Math.min(1, LONGEST_STEP / size);
            double[] from = beta.clone();
            boolean rose = false;
            for (int halving = 0; halving < MOST_HALVINGS && !rose; halving++) {
                for (int i = 0; i < terms; i++) {
                    beta[i] = from[i] + length * step[i];
                }
                here = likelihood.at(beta, deaf);
                rose = Double.isFinite(here.logLikelihood()) && here.logLikelihood() >= floor;
                length /= 2;
            }
            if (!rose) {
                break;
            }
        }
        return new CoxFit(Status.MONOTONE, beta, new double[0][], 0);
    }

    /** Inverts a symmetric matrix by sweeping, unless a pivot is no more than the least allowed for its row. */
    static Optional<double[][]> inverse(double[][] matrix, double[] least) {
        double[][] swept = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        for (int k = 0; k < swept.length; k++) {
            double pivot = swept[k][k];
            if (!Double.isFinite(pivot) || pivot <= least[k]) {
                return Optional.empty();
            }
            swept[k][k] = 1;
            for (int j = 0; j < swept.length; j++) {
                swept[k][j] /= pivot;
            }
            for (int i = 0; i < swept.length; i++) {
                if (i != k) {
                    double factor = swept[i][k];
                    swept[i][k] = 0;
                    for (int j = 0; j < swept.length; j++) {
                        swept[i][j] -= factor * swept[k][j];
                    }
                }
            }
        }
        return Optional.of(swept);
    }

    static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> PartialLikelihood.dot(row, vector))
                .toArray();
    }
}
