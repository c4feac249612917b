package org.qalyx.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shares what is made, such as a curve, among patients of one draw whose attributes agree where it matters. Attributes
 * like sex or a count of events take few values, and an extrapolated curve is costly to make. For one thread.
 */
public final class AlikePatients {
    private static final int MOST_KINDS = 256;

    private static final class Kinds {
        final int[] attributes;
        final Map<List<Double>, Object> made = new HashMap<>();
        long repeats;

        Kinds(Recipe<?> recipe) {
            attributes =
                    Attribute.behind(recipe).stream().mapToInt(Attribute::index).toArray();
        }
    }

    private final Map<Recipe<?>, Kinds> byRecipe = new HashMap<>();

    Object made(Recipe<?> recipe, Point point) {
        Kinds kinds = byRecipe.computeIfAbsent(recipe, Kinds::new);
        boolean full = kinds.made.size() >= MOST_KINDS;
        if (full && kinds.repeats == 0) {
            return recipe.attempt(point);
        }
        List<Double> key = new ArrayList<>(kinds.attributes.length);
        for (int attribute : kinds.attributes) {
            key.add(point.attribute(attribute));
        }
        Object known = kinds.made.get(key);
        if (known != null) {
            kinds.repeats++;
            return known;
        }
        Object made = recipe.attempt(point);
        if (!full) {
            kinds.made.put(key, made);
        }
        return made;
    }
}
