package org.qalyx.methods.longterm.waiting;

/** A running mean and its error, by Welford's method. */
final class Mean {
    private int count;
    private double mean;
    private double squares;

    void add(double value) {
        double gap = value - mean;
        count++;
        mean += gap / count;
        squares += gap * (value - mean);
    }

    double value() {
        return mean;
    }

    /** Tells whether the mean lies at least so many standard errors from zero. */
    boolean clears(double errors) {
        return count > 1 && Math.abs(mean) >= errors * Math.sqrt(squares / (count - 1) / count);
    }
}
