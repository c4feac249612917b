package org.qalyx.methods.bayesian.pairwise;

/** The posterior of the centred coefficients when tau is known, which is normal. Immutable. */
final class GivenTau {
    private final double tau;
    private final double[][] root;
    private final double logLikelihood;
    private final double[] means;

    /** The root is the upper triangular R of the precision R'R, with R times the means as a last column. */
    GivenTau(double tau, double[][] root, double logLikelihood) {
        this.tau = tau;
        this.root = root;
        this.logLikelihood = logLikelihood;
        means = new double[root.length];
        solve(root, means);
    }

    double tau() {
        return tau;
    }

    /** Returns the log likelihood of tau with the coefficients integrated out, but for a constant. */
    double logLikelihood() {
        return logLikelihood;
    }

    double mean(double[] combination) {
        double sum = 0;
        for (int j = 0; j < means.length; j++) {
            sum += combination[j] * means[j];
        }
        return sum;
    }

    double variance(double[] combination) {
        double[] solved = new double[means.length];
        double sum = 0;
        for (int j = 0; j < solved.length; j++) {
            double rest = combination[j];
            for (int k = 0; k < j; k++) {
                rest -= root[k][j] * solved[k];
            }
            solved[j] = rest / root[j][j];
            sum += solved[j] * solved[j];
        }
        return sum;
    }

    /** Replaces independent standard normal values by a draw of the coefficients. */
    void draw(double[] normals) {
        solve(root, normals);
    }

    private static void solve(double[][] root, double[] z) {
        int size = root.length;
        for (int j = size - 1; j >= 0; j--) {
            double rest = root[j][size] + z[j];
            for (int k = j + 1; k < size; k++) {
                rest -= root[j][k] * z[k];
            }
            z[j] = rest / root[j][j];
        }
    }
}
