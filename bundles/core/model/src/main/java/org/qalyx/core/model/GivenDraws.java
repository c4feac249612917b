package org.qalyx.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.qalyx.api.Conditionable;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;

/** One set of draws in which some columns are known, filled parents first. For one thread. */
final class GivenDraws {
    private static final int MOST_NAMES = 5;

    private final List<String> names;
    private final double[] known;
    private final int draws;
    private final double[][] columns;
    private final double[] row;

    GivenDraws(List<String> names, double[] known, int draws) {
        this.names = names;
        this.known = known;
        this.draws = draws;
        this.columns = new double[known.length][draws];
        this.row = new double[known.length];
        for (int column = 0; column < known.length; column++) {
            if (isKnown(column)) {
                Arrays.fill(columns[column], known[column]);
            }
        }
    }

    double[][] columns() {
        return columns;
    }

    void fill(Copula copula, RandomStream random) {
        int[] places = copula.members().stream()
                .mapToInt(member -> member.columns()[0])
                .toArray();
        if (unknown(places).isEmpty()) {
            return;
        }
        GivenScores scores = new GivenScores(copula, valuesAt(places));
        double[] drawn = new double[places.length];
        for (int draw = 0; draw < draws; draw++) {
            scores.sample(random, drawn);
            for (int i = 0; i < places.length; i++) {
                if (!isKnown(places[i])) {
                    copula.store(i, drawn[i], columns, draw);
                }
            }
        }
    }

    void fill(Uncertain parameter, RandomStream random) {
        double[] given = valuesAt(parameter.columns());
        double[] values = new double[given.length];
        if (Arrays.stream(given).allMatch(Double::isNaN)) {
            boolean alike = unknown(parameter.parents()).isEmpty();
            Distribution first = parameter.inDraw(columns, 0, row);
            for (int draw = 0; draw < draws; draw++) {
                (alike ? first : parameter.inDraw(columns, draw, row)).sample(random, values);
                parameter.store(values, columns, draw);
            }
            return;
        }
        requireKnownParents(parameter);
        if (unknown(parameter.columns()).isEmpty()) {
            return;
        }
        Conditionable.Remainder remainder = conditionable(parameter).given(given);
        for (int draw = 0; draw < draws; draw++) {
            remainder.sample(random, values);
            Arrays.setAll(values, i -> Double.isNaN(given[i]) ? values[i] : given[i]);
            parameter.store(values, columns, draw);
        }
    }

    /** A known child says something about its parents, and only Bayes' rule could tell what. */
    private void requireKnownParents(Uncertain parameter) {
        List<Integer> hidden = unknown(parameter.parents());
        if (!hidden.isEmpty()) {
            throw parameter
                    .source()
                    .keyFault(
                            "A nested run cannot take '" + parameter.name() + "' as known without " + list(hidden)
                                    + ", on which its distribution depends: learning the one says something about the other.",
                            "Name " + list(hidden) + " as well, or use a method that needs no nested run.");
        }
    }

    private Conditionable conditionable(Uncertain parameter) {
        if (parameter.inDraw(columns, 0, row) instanceof Conditionable joint) {
            return joint;
        }
        throw parameter
                .source()
                .keyFault(
                        "A nested run cannot take only a part of '" + parameter.name()
                                + "' as known: its distribution cannot draw some components given the others.",
                        "Name " + list(unknown(parameter.columns()))
                                + " as well, or use a method that needs no nested run.");
    }

    private boolean isKnown(int column) {
        return column >= 0 && !Double.isNaN(known[column]);
    }

    private double[] valuesAt(int[] places) {
        return Arrays.stream(places)
                .mapToDouble(place -> place < 0 ? Double.NaN : known[place])
                .toArray();
    }

    private List<Integer> unknown(int[] places) {
        return Arrays.stream(places)
                .filter(place -> place >= 0 && !isKnown(place))
                .boxed()
                .toList();
    }

    private String list(List<Integer> places) {
        return places.stream()
                        .limit(MOST_NAMES)
                        .map(place -> "'" + names.get(place) + "'")
                        .collect(Collectors.joining(", "))
                + (places.size() > MOST_NAMES ? " and " + (places.size() - MOST_NAMES) + " more" : "");
    }
}
