package org.qalyx.core.regression;

import org.qalyx.core.numerics.Summary;

/** The mean and standard deviation of a column. */
record Scale(double mean, double sd) {
    static Scale of(double[] values) {
        double mean = Summary.meanOf(values);
        double widest = 0;
        for (double value : values) {
            widest = Math.max(widest, Math.abs(value - mean));
        }
        if (widest == 0) {
            return new Scale(mean, 0);
        }
        // Squares in the column's own unit could overflow or vanish.
        double squares = 0;
        for (double value : values) {
            double share = (value - mean) / widest;
            squares += share * share;
        }
        return new Scale(mean, widest * Math.sqrt(squares / values.length));
    }

    double standardise(double value) {
        return sd == 0 ? 0 : (value - mean) / sd;
    }

    double[] standardise(double[] values) {
        double[] standard = new double[values.length];
        for (int i = 0; i < standard.length; i++) {
            standard[i] = standardise(values[i]);
        }
        return standard;
    }
}
