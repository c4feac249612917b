package org.qalyx.methods.bayesian.pairwise;

import java.util.List;
import org.qalyx.core.numerics.Portable;
import org.qalyx.methods.bayesian.NormalPrior;

/**
 * Study effects with the normal priors of their coefficients. Covariates are centred, so that the first coefficient, and
 * its prior, is the effect at their averages and does not depend on where their zero lies.
 */
final class Regression {
    private final double[] effects;
    private final double[] variances;
    private final double[][] rows;
    private final double[] centres;
    private final List<NormalPrior> priors;

    /** There is one prior more than there are covariates. */
    Regression(double[] effects, double[] variances, double[][] covariates, List<NormalPrior> priors) {
        this.effects = effects;
        this.variances = variances;
        this.priors = List.copyOf(priors);
        centres = new double[priors.size()];
        rows = new double[effects.length][priors.size()];
        for (int j = 1; j < centres.length; j++) {
            for (double[] study : covariates) {
                centres[j] += study[j - 1] / effects.length;
            }
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i][0] = 1;
            for (int j = 1; j < centres.length; j++) {
                rows[i][j] = covariates[i][j - 1] - centres[j];
            }
        }
    }

    int studies() {
        return effects.length;
    }

    int coefficients() {
        return centres.length;
    }

    double effect(int study) {
        return effects[study];
    }

    double variance(int study) {
        return variances[study];
    }

    double[] row(int study) {
        return rows[study];
    }

    /** Returns the combination of centred coefficients that gives a reported one, whose intercept is at zero. */
    double[] reported(int coefficient) {
        double[] combination = new double[centres.length];
        for (int j = 1; coefficient == 0 && j < centres.length; j++) {
            combination[j] = -centres[j];
        }
        combination[coefficient] = 1;
        return combination;
    }

    /** Moves the intercept from the averages of the covariates to their zero. */
    void uncentre(double[] coefficients) {
        for (int j = 1; j < centres.length; j++) {
            coefficients[0] -= centres[j] * coefficients[j];
        }
    }

    /** Solves the weighted least squares by Givens rotations, which stay accurate when weights differ greatly. */
    GivenTau given(double tau) {
        int size = centres.length;
        double[][] root = new double[size][size + 1];
        for (int j = 0; j < size; j++) {
            root[j][j] = 1 / priors.get(j).sd();
            root[j][size] = priors.get(j).mean() / priors.get(j).sd();
        }
        double logLikelihood = 0;
        double[] row = new double[size + 1];
        for (int i = 0; i < effects.length; i++) {
            double weight = 1 / Math.sqrt(variances[i] + tau * tau);
            for (int j = 0; j < size; j++) {
                row[j] = weight * rows[i][j];
            }
            row[size] = weight * effects[i];
            rotate(row, root);
            logLikelihood += Portable.log(weight) - 0.5 * row[size] * row[size];
        }
        for (int j = 0; j < size; j++) {
            logLikelihood -= Portable.log(root[j][j]);
        }
        return new GivenTau(tau, root, logLikelihood);
    }

    private static void rotate(double[] row, double[][] root) {
        for (int j = 0; j < root.length; j++) {
            double length = Math.sqrt(root[j][j] * root[j][j] + row[j] * row[j]);
            double cosine = root[j][j] / length;
            double sine = row[j] / length;
            for (int k = j; k < row.length; k++) {
                double above = root[j][k];
                root[j][k] = cosine * above + sine * row[k];
                row[k] = cosine * row[k] - sine * above;
            }
        }
    }
}
