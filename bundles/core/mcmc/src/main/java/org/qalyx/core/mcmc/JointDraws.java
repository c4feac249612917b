package org.qalyx.core.mcmc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Distribution;
import org.qalyx.core.numerics.Summary;

/** Picks whole rows of a posterior, which keeps every dependence between its columns. */
final class JointDraws implements Distribution {
    private final List<String> names;
    private final double[][] columns;

    /** The rows by their first column, so that a sampler which spreads its numbers evenly gains something. */
    private final int[] order;

    JointDraws(Posterior posterior) {
        names = posterior.names();
        columns = names.stream().map(posterior::column).toArray(double[][]::new);
        double[] first = columns[0];
        order = IntStream.range(0, first.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> first[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public List<String> components() {
        return names;
    }

    @Override
    public double[] baseValues() {
        return Arrays.stream(columns).mapToDouble(Summary::meanOf).toArray();
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public void invert(double[] uniforms, double[] into) {
        int row = order[Math.max(0, (int) Math.ceil(uniforms[0] * order.length) - 1)];
        for (int j = 0; j < columns.length; j++) {
            into[j] = columns[j][row];
        }
    }
}
