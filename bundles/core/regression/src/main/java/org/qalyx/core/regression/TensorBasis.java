package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A constant, and products of functions of the predictors: main effects and interactions. */
final class TensorBasis implements Basis {
    /** A factor with more contrasts than this is shrunk, as a random effect is. */
    private static final int MOST_FREE_CONTRASTS = 8;

    /** For each of some predictors, one of its functions. */
    record Product(int[] margins, int[] functions) {}

    private final List<Margin> margins;
    private final List<Product> products;
    private final List<Prior> priors = new ArrayList<>();

    TensorBasis(List<Margin> margins, List<Product> products) {
        this.margins = margins;
        this.products = products;
        Map<String, Integer> terms = new HashMap<>();
        priors.add(new Prior(FREE, 1));
        for (Product product : products) {
            double degree = degree(product);
            int[] members = product.margins();
            if (degree == 1 && members.length == 1 && margins.get(members[0]).plain() <= MOST_FREE_CONTRASTS) {
                priors.add(new Prior(FREE, 1));
            } else {
                // A penalty on second derivatives grows with the fourth power of the degree.
                int term = terms.computeIfAbsent(Arrays.toString(members) + (degree == 1), absent -> terms.size());
                double roughness = Math.max(1, degree / 2);
                priors.add(new Prior(term, 1 / (roughness * roughness * roughness * roughness)));
            }
        }
    }

    List<Margin> margins() {
        return margins;
    }

    /** Returns what the columns after the constant hold. */
    List<Product> products() {
        return products;
    }

    int degree(Product product) {
        int degree = 1;
        for (int k = 0; k < product.margins().length; k++) {
            degree *= margins.get(product.margins()[k]).degree(product.functions()[k]);
        }
        return degree;
    }

    @Override
    public List<Prior> priors() {
        return priors;
    }

    @Override
    public Rows rows() {
        int[] counts = new int[margins.size()];
        for (Product product : products) {
            for (int k = 0; k < product.margins().length; k++) {
                counts[product.margins()[k]] = Math.max(counts[product.margins()[k]], product.functions()[k] + 1);
            }
        }
        int[] starts = new int[counts.length + 1];
        for (int m = 0; m < counts.length; m++) {
            starts[m + 1] = starts[m] + counts[m];
        }
        int[][] places = products.stream()
                .map(product -> IntStream.range(0, product.margins().length)
                        .map(k -> starts[product.margins()[k]] + product.functions()[k])
                        .toArray())
                .toArray(int[][]::new);
        int[] firsts = Arrays.stream(places).mapToInt(place -> place[0]).toArray();
        int[] interactions = IntStream.range(0, places.length)
                .filter(p -> places[p].length > 1)
                .toArray();
        double[] all = new double[starts[counts.length]];
        double[] one = new double[all.length + CubicSplines.ORDER];
        return (draw, into) -> {
            for (int m = 0; m < counts.length; m++) {
                margins.get(m).evaluate(draw, counts[m], one);
                System.arraycopy(one, 0, all, starts[m], counts[m]);
            }
            into[0] = 1;
            for (int p = 0; p < firsts.length; p++) {
                into[p + 1] = all[firsts[p]];
            }
            for (int p : interactions) {
                for (int k = 1; k < places[p].length; k++) {
                    into[p + 1] *= all[places[p][k]];
                }
            }
        };
    }
}
