package org.qalyx.core.regression;

import java.util.Arrays;
import java.util.List;

/**
 * A continuous predictor as a straight line and ever rougher splines: the Demmler-Reinsch basis, in which the penalty
 * is diagonal. Leaving out the roughest loses the least.
 */
final class Smooth implements Margin {
    private static final int MOST_INTERVALS = 24;
    private static final int DRAWS_AN_INTERVAL = 25;
    /** A curve with less weight than this in the draws lies between them, as when they take few values. */
    private static final double UNSEEN = 1e-7;

    private static final int LINES = 2;

    private final double[] values;
    private final Scale scale;
    private final CubicSplines splines;
    /** By B-spline, then by function; the place of the straight line is empty. */
    private final double[][] weights;

    Smooth(double[] values) {
        this.values = values;
        scale = Scale.of(values);
        splines = new CubicSplines(values, Math.max(2, Math.min(MOST_INTERVALS, values.length / DRAWS_AN_INTERVAL)));
        int size = splines.size();
        double[][] gram = gram();
        double[][] sum = splines.penalty();
        for (int j = 0; j < size; j++) {
            Dense.add(1, gram[j], sum[j], size);
        }
        double[][] whiten = Dense.invert(Dense.root(sum));
        double[][] whitened = new double[size][];
        Arrays.setAll(whitened, j -> Dense.times(whiten, Dense.times(gram, Arrays.copyOf(whiten[j], size))));
        List<Dense.Axis> curves = Dense.axes(whitened).stream()
                .skip(LINES)
                .filter(axis -> axis.value() > UNSEEN)
                .toList();
        weights = new double[size][curves.size() + 1];
        for (int k = 0; k < curves.size(); k++) {
            double[] curve = Dense.transposedTimes(whiten, curves.get(k).vector());
            // Each curve ends above zero, as a polynomial of that degree does.
            double norm = Math.copySign(Math.sqrt(curves.get(k).value()), curve[size - 1]);
            for (int j = 0; j < size; j++) {
                weights[j][k + 1] = curve[j] / norm;
            }
        }
    }

    @Override
    public int size() {
        return weights[0].length;
    }

    @Override
    public int degree(int function) {
        return function + 1;
    }

    /** The array must have room for four values. */
    @Override
    public void evaluate(int draw, int count, double[] into) {
        if (count > 1) {
            int first = splines.evaluate(draw, into);
            double a = into[0];
            double b = into[1];
            double c = into[2];
            double d = into[3];
            double[] wa = weights[first];
            double[] wb = weights[first + 1];
            double[] wc = weights[first + 2];
            double[] wd = weights[first + 3];
            for (int k = 1; k < count; k++) {
                into[k] = a * wa[k] + b * wb[k] + c * wc[k] + d * wd[k];
            }
        }
        into[0] = scale.standardise(values[draw]);
    }

    /** The cross-products are banded, since a draw touches four splines. */
    private double[][] gram() {
        double[][] gram = new double[splines.size()][splines.size()];
        double[] local = new double[CubicSplines.ORDER];
        for (int draw = 0; draw < values.length; draw++) {
            int first = splines.evaluate(draw, local);
            for (int a = 0; a < local.length; a++) {
                double weighted = local[a] / values.length;
                for (int b = 0; b < local.length; b++) {
                    gram[first + a][first + b] += weighted * local[b];
                }
            }
        }
        return gram;
    }
}
