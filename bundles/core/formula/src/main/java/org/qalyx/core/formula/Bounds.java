package org.qalyx.core.formula;

/**
 * Finite limits between which every lane of a column lies, or NaN for unknown ones. Rounding never changes the order of
 * two results, so limits worked out from those of the inputs hold exactly, and spare a look at every lane.
 */
record Bounds(double low, double high) {
    static final Bounds UNKNOWN = new Bounds(Double.NaN, Double.NaN);

    static Bounds between(double low, double high) {
        return Double.isFinite(low) && Double.isFinite(high) ? new Bounds(low, high) : UNKNOWN;
    }

    static Bounds of(double[] values, int count) {
        double low = values[0];
        double high = values[0];
        for (int lane = 0; lane < count; lane++) {
            if (!(values[lane] >= low && values[lane] <= high)) {
                low = Math.min(low, values[lane]);
                high = Math.max(high, values[lane]);
            }
        }
        return between(low, high);
    }

    boolean within(double lowest, double highest) {
        return low >= lowest && high <= highest;
    }

    Bounds apply(Operator operator, Bounds right) {
        return switch (operator) {
            case PLUS -> between(low + right.low, high + right.high);
            case MINUS -> between(low - right.high, high - right.low);
            case TIMES -> corners(operator, right);
            case DIVIDE -> right.low > 0 || right.high < 0 ? corners(operator, right) : UNKNOWN;
            default -> UNKNOWN;
        };
    }

    private Bounds corners(Operator operator, Bounds right) {
        double a = operator.apply(low, right.low);
        double b = operator.apply(low, right.high);
        double c = operator.apply(high, right.low);
        double d = operator.apply(high, right.high);
        return between(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }
}
