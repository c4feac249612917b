package org.qalyx.frontends.report;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Phrases;

/** The positions of the threshold slider. Each is decided here, by the rules of every other result; the page only picks. */
final class Stops {
    private static final int MOST = 201;

    /** A threshold, as a number and in words, and the decision there. */
    record Stop(double threshold, String label, String best, List<String> sentences) {}

    private final List<Stop> stops;
    private final int start;
    private final boolean stated;

    Stops(Simulation simulation, Comparison means) {
        Decision decision = simulation.decision();
        List<Double> thresholds = thresholds(decision);
        stops = Acceptability.over(simulation, thresholds).stream()
                .map(at -> stop(means, at))
                .toList();
        stated = decision.threshold().isPresent();
        start = stated ? thresholds.indexOf(decision.requireThreshold()) : thresholds.size() / 2;
    }

    List<Stop> all() {
        return stops;
    }

    Stop start() {
        return stops.get(start);
    }

    void writeSlider(Html html) {
        html.open("div", "id", "slider")
                .open("label", "for", "threshold")
                .text("Threshold: ")
                .element("output", start().label(), "id", "threshold-value")
                .close("label")
                .open(
                        "input",
                        "id",
                        "threshold",
                        "type",
                        "range",
                        "min",
                        "0",
                        "max",
                        Integer.toString(stops.size() - 1),
                        "value",
                        Integer.toString(start),
                        "autocomplete",
                        "off")
                .element("button", "Reset", "type", "button", "id", "reset")
                .open("div", "id", "decision-here", "aria-live", "polite")
                .paragraphs(start().sentences())
                .close("div")
                .data(Map.of(
                        "start",
                        start,
                        "stated",
                        stated,
                        "stops",
                        stops.stream()
                                .map(stop -> Map.of(
                                        "threshold",
                                        stop.threshold(),
                                        "label",
                                        stop.label(),
                                        "best",
                                        stop.best(),
                                        "sentences",
                                        stop.sentences()))
                                .toList()))
                .close("div");
    }

    private static List<Double> thresholds(Decision decision) {
        List<Double> grid = decision.thresholds();
        int count = Math.min(MOST, grid.size());
        TreeSet<Double> chosen = new TreeSet<>();
        for (int i = 0; i < count; i++) {
            chosen.add(grid.get(i * (grid.size() - 1) / Math.max(1, count - 1)));
        }
        decision.threshold().ifPresent(chosen::add);
        return List.copyOf(chosen);
    }

    private static Stop stop(Comparison means, Acceptability at) {
        Decision usual = means.decision();
        Decision moved = new Decision(
                usual.costs(),
                usual.effects(),
                usual.lessIsBetter(),
                OptionalDouble.of(at.threshold()),
                usual.thresholds(),
                usual.currency(),
                usual.source());
        List<String> names = means.strategies();
        Result words = new Result("");
        Comparison.of(
                        moved,
                        names,
                        IntStream.range(0, names.size())
                                .mapToDouble(means::cost)
                                .toArray(),
                        IntStream.range(0, names.size())
                                .mapToDouble(means::effect)
                                .toArray())
                .describe(words);
        String best = names.get(at.best());
        String price = new Phrases(usual).price(at.threshold());
        words.say("The probability that " + best + " is the best choice at " + price + " is "
                + Phrases.percent(at.frontierProbability()) + ".");
        return new Stop(at.threshold(), price, best, words.sentences());
    }
}
