package org.qalyx.core.numerics;

/**
 * Four work arrays for each thread. JDK 17 vectorises only short loops of plain arithmetic, so an array kernel does its
 * bit manipulation and table look-ups in a pass of their own, and leaves their results here.
 */
final class Scratch {
    private static final int FEWEST = 24;
    private static final int MOST = 1 << 16;
    private static final ThreadLocal<double[][]> ARRAYS = ThreadLocal.withInitial(() -> new double[4][1024]);

    private Scratch() {}

    /** Tells whether separate passes pay: the array is neither too short for vectors nor too long for the cache. */
    static boolean pays(int count) {
        return count >= FEWEST && count <= MOST;
    }

    static double[][] of(int count) {
        double[][] arrays = ARRAYS.get();
        if (arrays[0].length < count) {
            arrays = new double[4][Integer.highestOneBit(count - 1) * 2];
            ARRAYS.set(arrays);
        }
        return arrays;
    }
}
