package org.qalyx.methods.samplers;

import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Sobol's points in any order, from the direction numbers of Joe and Kuo (2008) that Commons Math carries. */
final class SobolSequence {
    static final int MOST_AXES = 1000;
    private static final int INDEX_BITS = 31;

    private final int[][] directions;

    SobolSequence(int axes) {
        directions = new int[axes][INDEX_BITS];
        SobolSequenceGenerator generator = new SobolSequenceGenerator(Math.max(1, axes));
        for (int bit = 0; bit < INDEX_BITS; bit++) {
            // The generator runs in Gray-code order, where this point is the direction number itself.
            double[] point = generator.skipTo((int) ((2L << bit) - 1));
            for (int axis = 0; axis < axes; axis++) {
                directions[axis][bit] = (int) (long) (point[axis] * 0x1p32);
            }
        }
    }

    /** Returns a coordinate as a binary fraction of 32 digits. */
    int fraction(int axis, int point) {
        int[] numbers = directions[axis];
        int fraction = 0;
        for (int bits = point; bits != 0; bits &= bits - 1) {
            fraction ^= numbers[Integer.numberOfTrailingZeros(bits)];
        }
        return fraction;
    }
}
