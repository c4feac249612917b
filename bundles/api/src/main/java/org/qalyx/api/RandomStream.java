package org.qalyx.api;

/**
 * Random numbers that depend only on the names and numbers from which the stream was forked, never on the order of
 * execution. The generator is SplitMix64 (Steele, Lea and Flood 2014). Forking is thread-safe; drawing is not.
 */
public final class RandomStream {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long key;
    private long state;

    private RandomStream(long key) {
        this.key = key;
        this.state = key;
    }

    public static RandomStream seeded(long seed) {
        return new RandomStream(mix(seed + GOLDEN_GAMMA));
    }

    /** Returns the stream that has this {@link #key}, at its start. */
    public static RandomStream ofKey(long key) {
        return new RandomStream(key);
    }

    /** Returns the number that identifies this stream, however much has been drawn, so that it can be sent elsewhere. */
    public long key() {
        return key;
    }

    /** Returns an independent stream, the same one however much has been drawn from this. */
    public RandomStream fork(long index) {
        return new RandomStream(derive(key, index));
    }

    /** Turns this stream, which nobody else may hold, into {@code parent.fork(index)}. It spares a tight loop the garbage. */
    public RandomStream restartAsFork(RandomStream parent, long index) {
        key = derive(parent.key, index);
        state = key;
        return this;
    }

    public RandomStream fork(String name) {
        long derived = derive(key, ~name.length());
        for (int i = 0; i < name.length(); i++) {
            derived = derive(derived, name.charAt(i));
        }
        return new RandomStream(derived);
    }

    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** Returns a uniform number strictly between 0 and 1. */
    public double nextDouble() {
        return ((nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    private static long derive(long key, long index) {
        return mix(key ^ ((index + 1) * 0xd1342543de82ef95L + 0x2545f4914f6cdd1dL));
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
