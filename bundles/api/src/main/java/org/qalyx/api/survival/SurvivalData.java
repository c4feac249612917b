package org.qalyx.api.survival;

/**
 * Checked times to an event, a row for each person, with at least one event. Arrays are shared: do not change them.
 *
 * @param entries when each came under observation; 0 without late entry
 * @param times when each had the event or was censored
 * @param weights positive; 1 without weighting
 */
public record SurvivalData(double[] entries, double[] times, boolean[] events, double[] weights) {
    public int size() {
        return times.length;
    }
}
