package org.qalyx.core.mcmc;

import java.util.Arrays;

/** Autocovariances by the fast Fourier transform, so that chains which never forget cost no more than good ones. */
final class Autocovariance {
    private final int length;
    private final int size;
    private final double[] cos;
    private final double[] sin;

    /** Prepares for series of one length. */
    Autocovariance(int length) {
        this.length = length;
        size = 2 * Integer.highestOneBit(2 * length - 1);
        cos = new double[size / 2];
        sin = new double[size / 2];
        Arrays.setAll(cos, k -> StrictMath.cos(2 * Math.PI * k / size));
        Arrays.setAll(sin, k -> cos[Math.abs(size / 4 - k)]);
    }

    /** Returns the mean autocovariance at each lag, with divisor n, of an even number of series laid end to end. */
    double[] mean(double[] series, double[] means) {
        double[] power = new double[size];
        for (int c = 0; c < means.length; c += 2) {
            // Two series share a transform: the real part of the pair's autocovariance is the sum of theirs.
            double[] real = new double[size];
            double[] imaginary = new double[size];
            for (int i = 0; i < length; i++) {
                real[i] = series[c * length + i] - means[c];
                imaginary[i] = series[(c + 1) * length + i] - means[c + 1];
            }
            transform(real, imaginary);
            for (int k = 0; k < size; k++) {
                power[k] += real[k] * real[k] + imaginary[k] * imaginary[k];
            }
        }
        transform(power, new double[size]);
        double[] lags = new double[length];
        Arrays.setAll(lags, lag -> power[lag] / size / length / means.length);
        return lags;
    }

    private void transform(double[] real, double[] imaginary) {
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int i = 0; i < size; i++) {
            int j = Integer.reverse(i) >>> shift;
            if (j > i) {
                swap(real, i, j);
                swap(imaginary, i, j);
            }
        }
        for (int half = 1; half < size; half *= 2) {
            int stride = size / (2 * half);
            for (int from = 0; from < size; from += 2 * half) {
                for (int k = 0; k < half; k++) {
                    int a = from + k;
                    int b = a + half;
                    double x = real[b] * cos[k * stride] + imaginary[b] * sin[k * stride];
                    double y = imaginary[b] * cos[k * stride] - real[b] * sin[k * stride];
                    real[b] = real[a] - x;
                    imaginary[b] = imaginary[a] - y;
                    real[a] += x;
                    imaginary[a] += y;
                }
            }
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
