package org.qalyx.methods.validation;

/**
 * One number that runs are compared on.
 *
 * @param group {@code totals}, or {@code incremental} for a difference from the first strategy
 * @param error its standard error from patient noise
 * @param size what a relative difference is relative to
 * @param rounding the difference that arithmetic alone can make
 */
record Quantity(String group, String strategy, String name, double value, double error, double size, double rounding) {
    String label() {
        return (group.equals("totals") ? "" : "incremental ") + name.replace("net_benefit", "net benefit") + " of "
                + strategy;
    }
}
