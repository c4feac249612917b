package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.core.regression.TensorBasis.Product;

/**
 * Chooses the columns of a spline regression. A full tensor product grows exponentially with the predictors, so only
 * its smoothest part is kept: a small group gets interactions of every order, and a large one mostly pairs.
 */
final class Terms {
    private static final int MAIN_COLUMNS = 160;
    private static final int LEAST_DEGREE = 4;
    private static final int GROUP_DEGREE = 16;
    private static final int DRAWS_A_COLUMN = 10;
    private static final int SMALL_GROUP = 3;
    private static final int SMALL_INTERACTIONS = 110;
    private static final int LARGE_INTERACTIONS = 220;
    private static final double GROWTH = 1.07;
    private static final double HIGHEST_COST = 1e5;

    private final List<Margin> margins;
    private final int draws;

    Terms(List<Margin> margins, int draws) {
        this.margins = margins;
        this.draws = draws;
    }

    /** Returns the straight lines and the contrasts. */
    static List<Product> plain(List<Margin> margins) {
        return IntStream.range(0, margins.size())
                .boxed()
                .flatMap(m -> IntStream.range(0, margins.get(m).plain())
                        .mapToObj(k -> new Product(new int[] {m}, new int[] {k})))
                .toList();
    }

    List<Product> mainEffects() {
        int share = Math.min(MAIN_COLUMNS, draws / DRAWS_A_COLUMN) / Math.max(1, margins.size());
        int highest = Math.max(LEAST_DEGREE, margins.size() > SMALL_GROUP ? Math.min(GROUP_DEGREE, share) : share);
        List<Product> products = new ArrayList<>();
        for (int m = 0; m < margins.size(); m++) {
            for (int k = 0; k < margins.get(m).size() && margins.get(m).degree(k) <= highest; k++) {
                products.add(new Product(new int[] {m}, new int[] {k}));
            }
        }
        return products;
    }

    /**
     * Returns the cheapest interactions that the draws can bear.
     *
     * @param costs for each predictor, above 1; a product costs those of its members times their degrees
     */
    List<Product> interactions(double[] costs) {
        boolean small = margins.size() <= SMALL_GROUP && margins.stream().allMatch(margin -> margin.plain() == 1);
        int budget = Math.min(small ? SMALL_INTERACTIONS : LARGE_INTERACTIONS, draws / DRAWS_A_COLUMN);
        List<Product> kept = List.of();
        for (double limit = 1; margins.size() > 1 && limit < HIGHEST_COST; limit *= GROWTH) {
            List<Product> found = new ArrayList<>();
            extend(new Product(new int[0], new int[0]), limit, costs, found, budget);
            if (found.size() > budget) {
                // Equal costs can take the count from few to too many in one step.
                return kept.size() < budget / 2 ? filled(kept, found, budget) : kept;
            }
            kept = found;
        }
        return kept;
    }

    /** Joins lists of products, without repeats. */
    static List<Product> filled(List<Product> first, List<Product> second, int most) {
        Set<String> seen = new HashSet<>();
        return Stream.concat(first.stream(), second.stream())
                .filter(product -> seen.add(Arrays.toString(product.margins()) + Arrays.toString(product.functions())))
                .limit(most)
                .toList();
    }

    private void extend(Product stem, double limit, double[] costs, List<Product> found, int budget) {
        int order = stem.margins().length;
        for (int m = order == 0 ? 0 : stem.margins()[order - 1] + 1; m < costs.length; m++) {
            Margin margin = margins.get(m);
            for (int k = 0; k < margin.size() && costs[m] * margin.degree(k) <= limit && found.size() <= budget; k++) {
                Product product = new Product(with(stem.margins(), m), with(stem.functions(), k));
                if (order > 0) {
                    found.add(product);
                }
                extend(product, limit / (costs[m] * margin.degree(k)), costs, found, budget);
            }
        }
    }

    private static int[] with(int[] items, int last) {
        int[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = last;
        return longer;
    }
}
