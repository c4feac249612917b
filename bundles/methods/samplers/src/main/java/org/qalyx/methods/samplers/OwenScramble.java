package org.qalyx.methods.samplers;

/** Owen's (1995) nested scrambling: each binary digit is flipped by a coin of its own for each run of earlier digits. */
final class OwenScramble {
    /** A tree of six digits has 63 nodes, so one hash holds all its coins. */
    private static final int DIGITS_PER_HASH = 6;

    /** These tell apart the first 16 million points, so later digits are simply random. */
    private static final int DIGITS = 24;

    private OwenScramble() {}

    /** Scrambles a binary fraction of 32 digits into one of 64. */
    static long of(int fraction, long key) {
        // The leading 1 makes runs of different lengths differ.
        long path = 1L << 32 | Integer.toUnsignedLong(fraction);
        long flips = 0;
        for (int done = 0; done < DIGITS; done += DIGITS_PER_HASH) {
            long coins = Hashes.of(key, path >>> (32 - done));
            int leaf = 64 | ((int) (path >>> (32 - DIGITS_PER_HASH - done)) & 63);
            flips = flips << DIGITS_PER_HASH
                    | ((coins >>> (leaf >>> 6)) & 1) << 5
                    | ((coins >>> (leaf >>> 5)) & 1) << 4
                    | ((coins >>> (leaf >>> 4)) & 1) << 3
                    | ((coins >>> (leaf >>> 3)) & 1) << 2
                    | ((coins >>> (leaf >>> 2)) & 1) << 1
                    | ((coins >>> (leaf >>> 1)) & 1);
        }
        return (path << 32) ^ (flips << (64 - DIGITS) | Hashes.of(key, path) >>> DIGITS);
    }
}
