package org.qalyx.methods.pooling;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;
import org.qalyx.core.numerics.Portable;

/** One study's survival at the times that it reports, starting from 1 at time 0. */
final class PublishedCurve {
    private record Reading(double survival, double atRisk) {}

    private final NavigableMap<Double, Reading> readings = new TreeMap<>();
    private final double quality;

    private PublishedCurve(double patients, double quality) {
        this.quality = quality;
        readings.put(0.0, new Reading(1, patients));
    }

    /** Reads and checks the curves, leaving out those of no weight. A study's rows may be in any order. */
    static List<PublishedCurve> read(Studies studies, Arguments data) {
        DataTable table = studies.table();
        List<String> names = table.texts(data.text("study"));
        double[] times = studies.nonNegative(data.text("time"), "A time");
        double[] survival = studies.within(data.text("survival"), 0, 1, "Survival");
        double[] patients = studies.patients();
        double[] quality = studies.quality();
        double[] atRisk = data.has("at_risk")
                ? studies.nonNegative(data.text("at_risk"), "The number at risk")
                : IntStream.range(0, times.length)
                        .mapToDouble(row -> patients[row] * survival[row])
                        .toArray();
        Map<String, PublishedCurve> curves = new LinkedHashMap<>();
        Map<String, Integer> latest = new HashMap<>();
        for (int row : IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> times[i]))
                .toList()) {
            String name = names.get(row);
            if (name.isEmpty()) {
                throw table.fault(row, data.text("study"), "The study has no name.", "Name it in each of its rows.");
            }
            Integer before = latest.put(name, row);
            if (before != null && times[before] == times[row]) {
                throw table.fault(
                        row,
                        data.text("time"),
                        "'" + name + "' has two rows for this time.",
                        "Keep one, or choose one arm with 'where'.");
            }
            if (before != null && (patients[before] != patients[row] || quality[before] != quality[row])) {
                String column = patients[before] != patients[row]
                        ? data.text("n")
                        : data.has("quality")
                                ? data.text("quality")
                                : data.texts("pertinence").get(0);
                throw table.fault(
                        row,
                        column,
                        "The size or the weight of '" + name + "' differs between its rows.",
                        "Repeat its starting size and its scores in each row. Numbers at risk go under 'at_risk'.");
            }
            curves.computeIfAbsent(name, absent -> new PublishedCurve(patients[row], quality[row]))
                    .add(
                            times[row],
                            new Reading(survival[row], atRisk[row]),
                            (argument, cause) -> table.fault(
                                    row,
                                    data.text(argument),
                                    "In '" + name + "', " + cause + ".",
                                    "Check it against the publication."));
        }
        return curves.values().stream().filter(curve -> curve.quality > 0).toList();
    }

    private void add(double time, Reading reading, BiFunction<String, String, InputException> fault) {
        Reading last = readings.lastEntry().getValue();
        if (reading.survival() > last.survival()) {
            throw fault.apply(
                    "survival",
                    "survival rises from " + Wording.number(last.survival()) + " to "
                            + Wording.number(reading.survival()));
        }
        if (time == 0 && reading.survival() < 1) {
            throw fault.apply("survival", "survival at time 0 is not 1");
        }
        if (reading.atRisk() > last.atRisk()) {
            throw fault.apply(
                    "at_risk",
                    "the number at risk rises from " + Wording.number(last.atRisk()) + " to "
                            + Wording.number(reading.atRisk()));
        }
        if (last.atRisk() == 0 && reading.survival() < last.survival()) {
            throw fault.apply("survival", "survival falls although nobody was at risk");
        }
        readings.put(Math.abs(time), reading);
    }

    Set<Double> times() {
        return readings.keySet();
    }

    /** Returns the adjusted number at risk at a time, which is 0 once the study has ended. */
    double atRisk(double time) {
        Reading last = Objects.requireNonNull(readings.floorEntry(time)).getValue();
        return time >= readings.lastKey() || last.survival() == 0
                ? 0
                : quality * last.atRisk() * survival(time) / last.survival();
    }

    /** Interpolates with a constant hazard, or in a straight line down to a survival of 0. */
    double survival(double time) {
        Map.Entry<Double, Reading> from = Objects.requireNonNull(readings.floorEntry(time));
        double start = from.getValue().survival();
        if (from.getKey() == time) {
            return start;
        }
        Map.Entry<Double, Reading> to = Objects.requireNonNull(readings.higherEntry(time));
        double end = to.getValue().survival();
        double part = (time - from.getKey()) / (to.getKey() - from.getKey());
        return end == 0 ? start * (1 - part) : Math.max(end, start * Portable.pow(end / start, part));
    }
}
