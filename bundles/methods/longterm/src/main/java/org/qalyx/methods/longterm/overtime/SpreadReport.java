package org.qalyx.methods.longterm.overtime;

import java.util.List;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Lead;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.NoiseShare;
import org.qalyx.core.decision.Phrases;

/** The curves over the draws of the probabilistic analysis. */
record SpreadReport(Course course, Thinning thinning, double level) {
    /** Adds the bands and means to the chart of the base case, and returns the chart of the probabilities. */
    Chart describe(Simulation simulation, Chart chart, Result into) {
        Draws draws = simulation.draws();
        Leads leads = Leads.of(simulation);
        List<NoiseShare> shares = NoiseShare.against(course.comparator(), simulation);
        Spread spread = new Spread(course, thinning, draws.count());
        course.model().trace(draws, spread::add);
        Phrases phrases = new Phrases(course.model().decision());
        String comparator = course.name(course.comparator());
        String band = Phrases.percent(level) + " band"
                + (shares.stream().anyMatch(NoiseShare::material) ? " with patient noise" : "");
        for (NoiseShare share : shares) {
            String name = course.name(share.strategy());
            into.at("probabilistic", "noise_share").put(name, share.share());
            if (share.material()) {
                into.warn(
                        "The band of " + name + " over time is too wide, and its probability of being ahead too even. "
                                + share.advice(simulation));
            }
        }
        Result values = into.at("probabilistic")
                .put("draws", draws.count())
                .put("band_draws", spread.keptDraws())
                .put("level", level);
        Table table = new Table("probabilistic", phrases.inCurrency("Extra net benefit at the horizon, over the draws"))
                .column("Strategy", Format.TEXT)
                .column("Mean", Format.MONEY)
                .column(band + " from", Format.MONEY)
                .column("to", Format.MONEY)
                .column("Probability positive", Format.PROBABILITY)
                .column("Mean breaks even (years)", Format.NUMBER);
        Chart chances = new Chart("probability", "Probability of being ahead of " + comparator, "Years", "Probability");
        double[] times = thinning.pick(course.times());
        int last = times.length - 1;
        int[] others = course.others();
        for (int curve = 0; curve < others.length; curve++) {
            String name = course.name(others[curve]);
            Lead end = leads.between(others[curve], course.comparator());
            BreakEven breakEven =
                    BreakEven.of(course.times(), spread.mean(curve)).given(end);
            if (end.withinNoise()) {
                into.warn("Net benefit over time is undecided over the draws: " + name + " less " + comparator
                        + " ends at " + end.doubt(phrases));
            }
            double[] mean = thinning.pick(spread.mean(curve));
            double[] positive = thinning.pick(spread.probabilityPositive(curve));
            double[] lower = spread.quantile(curve, (1 - level) / 2);
            double[] upper = spread.quantile(curve, (1 + level) / 2);
            breakEven.put(name, end, values);
            values.at("probability_positive").put(name, positive[last]);
            values.at("curves", name)
                    .put("mean", mean)
                    .put("lower", lower)
                    .put("upper", upper)
                    .put("probability_positive", positive);
            table.row(name, mean[last], lower[last], upper[last], positive[last], breakEven.cell(end));
            chart.band(name + ", " + band, times, lower, upper).line(name + ", mean of the draws", times, mean);
            chances.line(name, times, positive);
            if (others.length <= NetBenefitOverTime.MOST_SENTENCES) {
                into.say("On average over the draws, " + breakEven.sentence(name, comparator, end, phrases)
                        + " It ends ahead in " + Phrases.percent(positive[last]) + " of them.");
            }
        }
        into.add(table);
        if (spread.keptDraws() < draws.count()) {
            into.say("The band comes from the first " + Phrases.number(spread.keptDraws())
                    + " draws; means and probabilities use all " + Phrases.number(draws.count()) + ".");
        }
        return chances;
    }
}
