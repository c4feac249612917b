package org.qalyx.api.result;

import java.util.ArrayList;
import java.util.List;

/** The data of a chart, without any styling. Keep a series to a few thousand points. */
public final class Chart {
    /** How a series is drawn. Marks may be added. */
    public enum Mark {
        LINE,
        /** A line that keeps each value until the next. */
        STEPS,
        POINTS,
        /** The area between {@code y} and {@code upper}. */
        BAND,
        /** A bar for each label, from {@code y} to {@code upper}. */
        BARS,
        /** A row for each label, with a point at {@code x} and an interval from {@code y} to {@code upper}. */
        INTERVALS
    }

    /** One series. Bars and intervals have labels, and bars no x; only these and bands have upper values. */
    public record Series(Mark mark, String name, double[] x, double[] y, double[] upper, List<String> labels) {}

    /** A labelled position on the horizontal axis, such as the threshold or the end of the evidence. */
    public record Marker(String label, double x) {}

    private static final double[] NONE = {};

    private final String id;
    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();

    /** Makes a chart whose snake_case id is unique within its result. */
    public Chart(String id, String title, String xLabel, String yLabel) {
        this.id = id;
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public Chart line(String name, double[] x, double[] y) {
        return add(Mark.LINE, name, x, y, NONE, List.of());
    }

    public Chart steps(String name, double[] x, double[] y) {
        return add(Mark.STEPS, name, x, y, NONE, List.of());
    }

    public Chart points(String name, double[] x, double[] y) {
        return add(Mark.POINTS, name, x, y, NONE, List.of());
    }

    public Chart band(String name, double[] x, double[] lower, double[] upper) {
        return add(Mark.BAND, name, x, lower, upper, List.of());
    }

    public Chart bars(String name, List<String> labels, double[] from, double[] to) {
        return add(Mark.BARS, name, NONE, from, to, labels);
    }

    /** Adds rows below those of earlier series, as in a forest plot. */
    public Chart intervals(String name, List<String> labels, double[] points, double[] lower, double[] upper) {
        return add(Mark.INTERVALS, name, points, lower, upper, labels);
    }

    public Chart marker(String label, double x) {
        Values.checked(id, x);
        markers.add(new Marker(label, x));
        return this;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String xLabel() {
        return xLabel;
    }

    public String yLabel() {
        return yLabel;
    }

    public List<Series> series() {
        return List.copyOf(series);
    }

    public List<Marker> markers() {
        return List.copyOf(markers);
    }

    private Chart add(Mark mark, String name, double[] x, double[] y, double[] upper, List<String> labels) {
        boolean placed = mark == Mark.INTERVALS
                ? x.length == y.length && labels.size() == y.length && upper.length == y.length
                : x.length + labels.size() == y.length;
        if (!placed || (upper.length != 0 && upper.length != y.length)) {
            throw new IllegalArgumentException("The series '" + name + "' has parts of unequal length");
        }
        series.add(new Series(
                mark, name, Values.finite(id, x), Values.finite(id, y), Values.finite(id, upper), List.copyOf(labels)));
        return this;
    }
}
