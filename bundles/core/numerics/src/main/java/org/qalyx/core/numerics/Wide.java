package org.qalyx.core.numerics;

/** A number held as an unevaluated sum, good to about 30 digits (Dekker 1971). It builds the kernels' tables. */
record Wide(double high, double low) {
    /** Returns the leading 26 bits of a number; the product of two such is exact. */
    static double head(double x) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(x) + (1L << 26)) & -(1L << 27));
    }

    static Wide quotient(double top, double bottom) {
        double high = top / bottom;
        return new Wide(high, (top - high * bottom - productError(high, bottom)) / bottom);
    }

    Wide times(Wide other) {
        return sum(high * other.high, productError(high, other.high) + (high * other.low + low * other.high));
    }

    /** Adds a number; this one must be zero or the larger. */
    Wide plus(double smaller) {
        Wide leading = sum(high, smaller);
        return sum(leading.high, leading.low + low);
    }

    private static Wide sum(double larger, double smaller) {
        double high = larger + smaller;
        return new Wide(high, larger - high + smaller);
    }

    private static double productError(double a, double b) {
        double aHead = head(a);
        double bHead = head(b);
        return aHead * bHead - a * b + aHead * (b - bHead) + (a - aHead) * bHead + (a - aHead) * (b - bHead);
    }
}
