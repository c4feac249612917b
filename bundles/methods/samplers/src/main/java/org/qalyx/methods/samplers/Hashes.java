package org.qalyx.methods.samplers;

/** Random numbers that are looked up by a key and an index, so that nothing is stored or allocated. */
final class Hashes {
    private Hashes() {}

    /** Returns number {@code index} of the SplitMix64 sequence that starts at the key. */
    static long of(long key, long index) {
        long z = key + (index + 1) * 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Turns a hash into a whole number from 0 up to the bound. */
    static int below(long hash, int bound) {
        return (int) Math.multiplyHigh(hash >>> 1, 2L * bound);
    }

    /** Turns the leading bits into a number strictly between 0 and 1. */
    static double uniform(long bits) {
        return ((bits >>> 12) + 0.5) * 0x1p-52;
    }
}
