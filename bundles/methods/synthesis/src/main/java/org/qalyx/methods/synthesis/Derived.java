package org.qalyx.methods.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.synthesis.Scale;

/** Distributions made from that of a synthesis, whichever method found it. */
final class Derived {
    private Derived() {}

    static Distribution natural(Distribution source, Scale scale) {
        if (source instanceof Univariate single) {
            return new Transformed(single, scale);
        }
        return new Mapped(
                source,
                source.components(),
                values -> Arrays.stream(values).map(scale::natural).toArray());
    }

    static Distribution combination(Distribution coefficients, double[] multipliers) {
        if (coefficients instanceof Coefficients exact) {
            return exact.combined(multipliers);
        }
        return new Mapped(coefficients, List.of(), values -> new double[] {WeightedFit.dot(values, multipliers)});
    }

    private record Transformed(Univariate source, Scale scale) implements Univariate {
        private static final int POINTS = 10_000;

        @Override
        public double base() {
            return scale.natural(source.base());
        }

        @Override
        public double quantile(double p) {
            return scale.natural(source.quantile(p));
        }

        @Override
        public double sample(RandomStream random) {
            return scale.natural(source.sample(random));
        }

        @Override
        public double mean() {
            return IntStream.range(0, POINTS)
                            .mapToDouble(i -> quantile((i + 0.5) / POINTS))
                            .sum()
                    / POINTS;
        }
    }

    private record Mapped(Distribution source, List<String> components, UnaryOperator<double[]> map)
            implements Distribution {
        @Override
        public double[] baseValues() {
            return map.apply(source.baseValues());
        }

        @Override
        public int dimension() {
            return source.dimension();
        }

        @Override
        public void invert(double[] uniforms, double[] into) {
            draw(values -> source.invert(uniforms, values), into);
        }

        @Override
        public void sample(RandomStream random, double[] into) {
            draw(values -> source.sample(random, values), into);
        }

        private void draw(Consumer<double[]> filler, double[] into) {
            double[] values = new double[Math.max(1, source.components().size())];
            filler.accept(values);
            double[] mapped = map.apply(values);
            System.arraycopy(mapped, 0, into, 0, mapped.length);
        }
    }
}
