package org.qalyx.core.shell;

import org.qalyx.core.shell.remote.WireReader;
import org.qalyx.core.shell.remote.WireWriter;

/** The means of some patients' totals, and the sums of products of their deviations. For one thread. */
final class Scatter {
    /** Sums are taken about the first patient, so that large totals with a small spread keep their digits. */
    private final double[] origin;

    private final double[] sums;
    private final double[] gaps;
    /** The lower triangle, row by row. */
    private final double[] products;

    private long count;

    Scatter(int size) {
        origin = new double[size];
        sums = new double[size];
        gaps = new double[size];
        products = new double[size * (size + 1) / 2];
    }

    static Scatter read(int size, WireReader in) {
        Scatter scatter = new Scatter(size);
        scatter.count = in.whole();
        in.fill(scatter.origin);
        in.fill(scatter.sums);
        in.fill(scatter.products);
        return scatter;
    }

    void write(WireWriter out) {
        out.whole(count).numbers(origin).numbers(sums).numbers(products);
    }

    void add(double[] totals) {
        if (count++ == 0) {
            System.arraycopy(totals, 0, origin, 0, origin.length);
            return;
        }
        int cell = 0;
        for (int i = 0; i < gaps.length; i++) {
            double gap = totals[i] - origin[i];
            gaps[i] = gap;
            sums[i] += gap;
            for (int j = 0; j <= i; j++) {
                products[cell++] += gap * gaps[j];
            }
        }
    }

    /** Adds further patients of the same draw. */
    void include(Scatter part) {
        if (count == 0) {
            System.arraycopy(part.origin, 0, origin, 0, origin.length);
        }
        int cell = 0;
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = part.origin[i] - origin[i];
            sums[i] += part.sums[i] + part.count * gaps[i];
            for (int j = 0; j <= i; j++, cell++) {
                products[cell] += part.products[cell]
                        + (gaps[i] * part.sums[j] + gaps[j] * part.sums[i])
                        + part.count * (gaps[i] * gaps[j]);
            }
        }
        count += part.count;
    }

    double mean(int total) {
        return origin[total] + sums[total] / count;
    }

    /** Adds the unbiased covariances of two patients or more to a lower triangle. */
    void addCovariancesTo(double[] triangle) {
        int cell = 0;
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j <= i; j++, cell++) {
                triangle[cell] += (products[cell] - sums[i] * sums[j] / count) / (count - 1);
            }
        }
    }
}
