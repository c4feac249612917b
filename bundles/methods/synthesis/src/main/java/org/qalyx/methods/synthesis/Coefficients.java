package org.qalyx.methods.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qalyx.api.Distribution;
import org.qalyx.core.numerics.IncompleteGamma;
import org.qalyx.core.numerics.Normal;

/** The joint normal or t distribution of a regression's coefficients. */
final class Coefficients implements Distribution {
    private final List<String> names;
    private final double[] centre;
    private final double[][] factor;
    private final double freedom;
    private final Optional<IncompleteGamma> halfChiSquare;

    /** The factor holds, for each independent normal source, its effect on every coefficient. */
    Coefficients(List<String> names, double[] centre, double[][] factor, double freedom) {
        this.names = names;
        this.centre = centre;
        this.factor = factor;
        this.freedom = freedom;
        halfChiSquare = Double.isFinite(freedom) ? Optional.of(new IncompleteGamma(freedom / 2)) : Optional.empty();
    }

    /** Adds a new study's deviation to the intercept. */
    Coefficients inNewStudy(double tau2) {
        double[][] wider = Arrays.copyOf(factor, factor.length + 1);
        wider[factor.length] = new double[centre.length];
        wider[factor.length][0] = Math.sqrt(tau2);
        return new Coefficients(names, centre, wider, freedom);
    }

    Student combined(double[] multipliers) {
        double[] parts = Arrays.stream(factor)
                .mapToDouble(source -> WeightedFit.dot(source, multipliers))
                .toArray();
        return new Student(WeightedFit.dot(centre, multipliers), Math.sqrt(WeightedFit.dot(parts, parts)), freedom);
    }

    List<Student> margins() {
        return IntStream.range(0, centre.length)
                .mapToObj(j -> {
                    double[] unit = new double[centre.length];
                    unit[j] = 1;
                    return combined(unit);
                })
                .toList();
    }

    double[][] covariance() {
        double[][] covariance = new double[centre.length][centre.length];
        for (double[] source : factor) {
            for (int i = 0; i < centre.length; i++) {
                for (int j = 0; j < centre.length; j++) {
                    covariance[i][j] += source[i] * source[j];
                }
            }
        }
        return covariance;
    }

    /** Returns a single number where there is only the intercept. */
    Distribution simplest() {
        return centre.length == 1 ? margins().get(0) : this;
    }

    @Override
    public List<String> components() {
        return names;
    }

    @Override
    public double[] baseValues() {
        return centre.clone();
    }

    @Override
    public int dimension() {
        return factor.length + (halfChiSquare.isPresent() ? 1 : 0);
    }

    @Override
    public void invert(double[] uniforms, double[] into) {
        double stretch = halfChiSquare.isPresent()
                ? Math.sqrt(freedom / (2 * halfChiSquare.get().quantile(uniforms[factor.length])))
                : 1;
        System.arraycopy(centre, 0, into, 0, centre.length);
        for (int source = 0; source < factor.length; source++) {
            double z = stretch * Normal.quantile(uniforms[source]);
            for (int j = 0; j < centre.length; j++) {
                into[j] += z * factor[source][j];
            }
        }
    }
}
