package org.qalyx.frontends.excel.cells;

/**
 * The clocks at which a formula is read: what stands for each in the cell's formula, and its value in years.
 *
 * @param timeCell a reference as seen from the cell that will hold the formula, or any expression
 */
public record Moment(String timeCell, double time, String stateTimeCell, double stateTime) {
    public static final Moment START = new Moment("0", 0, "0", 0);
}
