package org.qalyx.api.analysis;

import java.util.List;

/**
 * The people for whom a decision is made, who would benefit from better evidence. The population of a subgroup's model
 * or simulation is that subgroup's part already: never multiply its counts by {@link Model#share}.
 *
 * <p>A year's new patients arrive evenly through it, and all take that year's discount factor.
 *
 * @param incidence everyone's new patients in each year from the first, one number for each year that the horizon begins
 * @param prevalence everyone's patients who face the decision now, at time 0; they are never discounted
 * @param horizon the years for which the decision stands, which need not be whole
 * @param discount the yearly rate
 * @param firstYearDiscounted whether the years are discounted by 1, 2, 3... years, rather than by 0, 1, 2...
 * @param share the part of everyone that the methods here count: 1, or that of a subgroup
 */
public record Population(
        List<Double> incidence,
        double prevalence,
        double horizon,
        double discount,
        boolean firstYearDiscounted,
        double share) {
    public Population {
        incidence = List.copyOf(incidence);
        if (incidence.size() != Math.ceil(horizon)) {
            throw new IllegalArgumentException("There must be an incidence for each year of the horizon");
        }
    }

    /** Returns the same population, counting only this share of everyone. Doing so twice changes nothing. */
    public Population withShare(double ofEveryone) {
        return new Population(incidence, prevalence, horizon, discount, firstYearDiscounted, ofEveryone);
    }

    /** Returns the discounted number of people who benefit from evidence that is there now. */
    public double people() {
        return peopleFrom(0);
    }

    /**
     * Returns the discounted number who face the decision at or after a time in years, as when a study reports. Prevalent
     * patients count only at time 0, since they are treated before any later report.
     */
    public double peopleFrom(double time) {
        if (!(time >= 0)) {
            throw new IllegalArgumentException("A time cannot be " + time);
        }
        return (time == 0 ? share * prevalence : 0) + newPatients(time, horizon, true);
    }

    /** Returns the number, undiscounted, who face the decision before a time: the most that a study can recruit. */
    public double headcountBefore(double time) {
        return share * prevalence + newPatients(0, Math.min(time, horizon), false);
    }

    /** Returns the discount factor of a patient who arrives at a time; a whole number is the start of a year. */
    public double discountFactor(double time) {
        return StrictMath.pow(1 + discount, -(Math.floor(time) + (firstYearDiscounted ? 1 : 0)));
    }

    private double newPatients(double from, double to, boolean discounted) {
        double sum = 0;
        for (int year = 0; year < incidence.size(); year++) {
            double part = Math.min(to, year + 1.0) - Math.max(from, year);
            if (part > 0) {
                sum += part * incidence.get(year) * (discounted ? discountFactor(year) : 1);
            }
        }
        return share * sum;
    }
}
