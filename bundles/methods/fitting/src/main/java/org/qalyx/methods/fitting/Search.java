package org.qalyx.methods.fitting;

import java.util.List;
import java.util.Optional;

/** Climbs from as many starts as it takes to trust the peak. */
final class Search {
    /** A peak this far below a point that another ascent reached is not the maximum. */
    private static final double LOWER = 1e-3;

    private final Likelihood likelihood;
    private Optional<Estimate> best = Optional.empty();
    private double highest = Double.NEGATIVE_INFINITY;

    private Search(Likelihood likelihood) {
        this.likelihood = likelihood;
    }

    static Optional<Estimate> maximise(Likelihood likelihood) {
        Search search = new Search(likelihood);
        search.climbFrom(Starts.offered(likelihood), likelihood.layout().hasCure());
        if (search.highest == Double.NEGATIVE_INFINITY || search.best.isEmpty()) {
            search.climbFrom(Starts.guessed(likelihood), true);
        }
        return search.best;
    }

    private void climbFrom(List<double[]> starts, boolean all) {
        for (double[] start : starts) {
            Ascent ascent = new Ascent(likelihood, start);
            Optional<Estimate> found = ascent.climb().flatMap(peak -> Estimate.at(peak, likelihood));
            if (ascent.value() > highest + LOWER || (found.isPresent() && improves(ascent.value()))) {
                best = found;
            }
            highest = Math.max(highest, ascent.value());
            if (!all && best.isPresent() && best.get().held().isEmpty()) {
                return;
            }
        }
    }

    private boolean improves(double value) {
        return best.isEmpty() ? value > highest - LOWER : value > highest + 1e-7;
    }
}
