package org.qalyx.frontends.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Phrases;
import org.qalyx.frontends.report.Layers.Size;
import org.qalyx.frontends.report.Layers.Slot;

/** Draws a model's diagram as SVG. Looks are attributes, so that the saved picture needs no style sheet. */
final class DiagramFigure {
    private static final int MOST_PLACES = 120;
    private static final int MOST_LINKS = 160;
    private static final int MOST_LISTED = 1000;
    private static final int LINE_LETTERS = 20;
    private static final int MOST_LINES = 3;
    private static final double LETTER = 6.8;
    private static final double LINE = 14;
    private static final double LOOP = 24;
    private static final String INK = "#55616c";

    private final Diagram diagram;
    private final Html html;
    private final Map<Integer, String> loops = new TreeMap<>();
    private final Layers layers;

    private DiagramFigure(Diagram diagram, Html html) {
        this.diagram = diagram;
        this.html = html;
        diagram.links().stream()
                .filter(link -> link.from() == link.to())
                .forEach(link -> loops.merge(link.from(), link.label(), (a, b) -> a + "; " + b));
        layers = new Layers(
                diagram,
                IntStream.range(0, diagram.places().size()).mapToObj(this::room).toList(),
                diagram.links().stream().map(link -> room(link.label())).toList());
    }

    static void write(Diagram diagram, Page page) {
        int links = diagram.links().size();
        if (diagram.places().size() > MOST_PLACES || links > MOST_LINKS) {
            page.html()
                    .element(
                            "p",
                            "With " + Phrases.number(diagram.places().size()) + " states or nodes and "
                                    + Phrases.number(links) + " links, the model is too large for a readable diagram.");
        } else {
            new DiagramFigure(diagram, page.html()).draw();
        }
        Table table = new Table(
                        "links",
                        links > MOST_LISTED
                                ? "The first links; results.json has all " + Phrases.number(links)
                                : "Links in full")
                .column("From", Table.Format.TEXT)
                .column("To", Table.Format.TEXT)
                .column("Label", Table.Format.TEXT)
                .asDetail();
        diagram.links().stream()
                .limit(MOST_LISTED)
                .forEach(link -> table.row(
                        diagram.places().get(link.from()).label(),
                        diagram.places().get(link.to()).label(),
                        link.label()));
        if (links > 0) {
            page.table(table);
        }
    }

    private void draw() {
        String width = at(layers.size().width());
        String height = at(layers.size().height());
        html.open("figure", "class", "diagram", "data-file", "diagram")
                .open("figcaption")
                .element("span", "Structure of the model")
                .saveButtons("svg", "png")
                .close("figcaption")
                .open("div", "class", "scroll", "tabindex", "0")
                .open(
                        "svg",
                        "width",
                        width,
                        "height",
                        height,
                        "viewBox",
                        "0 0 " + width + " " + height,
                        "role",
                        "img",
                        "aria-label",
                        "Diagram of the model",
                        "font-family",
                        "Arial, Helvetica, sans-serif",
                        "font-size",
                        "12",
                        "text-anchor",
                        "middle")
                .raw(
                        "<marker id=\"arrow\" viewBox=\"0 0 8 8\" refX=\"8\" refY=\"4\" markerWidth=\"6\" markerHeight=\"6\" orient=\"auto\"><path d=\"M0 0L8 4L0 8z\" fill=\""
                                + INK + "\"/></marker>");
        IntStream.range(0, diagram.links().size()).forEach(this::link);
        IntStream.range(0, diagram.places().size()).forEach(this::place);
        html.close("svg").close("div").close("figure");
    }

    private void link(int index) {
        Diagram.Link link = diagram.links().get(index);
        List<Slot> route = new ArrayList<>(layers.route(index));
        if (route.isEmpty()) {
            return;
        }
        Slot label = route.get(1);
        int way = route.get(0).equals(layers.place(link.from())) ? 1 : -1;
        if (way < 0) {
            Collections.reverse(route);
        }
        Slot first = route.get(0);
        double y = port(link.from(), route.get(1));
        StringBuilder path =
                new StringBuilder("M" + at(first.x + way * box(link.from()).width() / 2, y));
        for (int i = 1; i < route.size(); i++) {
            Slot from = route.get(i - 1);
            Slot to = route.get(i);
            double next = i == route.size() - 1 ? port(link.to(), from) : to.y;
            double leave = from.x + way * from.columnWidth / 2;
            double enter = to.x - way * (to.columnWidth / 2 + (i == route.size() - 1 ? 7 : 0));
            double middle = (leave + enter) / 2;
            path.append("H" + at(leave) + "C" + at(middle, y) + " " + at(middle, next) + " " + at(enter, next));
            y = next;
        }
        arrow(path + "H"
                + at(route.get(route.size() - 1).x - way * box(link.to()).width() / 2));
        Size size = room(link.label());
        if (!link.label().isEmpty()) {
            rectangle(label, size, 0, "#fff", "none");
        }
        text(link.label(), label.x, label.y, INK);
    }

    /** Spreads the ends of links over a place's side, towards where each is going. */
    private double port(int place, Slot towards) {
        double y = layers.place(place).y;
        double reach = box(place).height() / 2 - 6;
        return y + reach * (towards.y - y) / (Math.abs(towards.y - y) + 2 * reach);
    }

    private void place(int index) {
        Diagram.Place place = diagram.places().get(index);
        Slot slot = layers.place(index);
        Size box = box(index);
        switch (place.kind()) {
            case "node" -> rectangle(slot, box, 14, "#fdf1d6", "#b97f00");
            case "leaf" -> rectangle(slot, box, 0, "#e0f3ed", "#009e73");
            default -> rectangle(slot, box, 7, "#e1eff8", "#0072b2");
        }
        text(place.label(), slot.x, slot.y, "#1c2630");
        if (place.start()) {
            arrow("M" + at(slot.x - box.width() / 2 - 20, slot.y) + "h20");
        }
        String loop = loops.get(index);
        if (loop != null) {
            double top = slot.y - box.height() / 2;
            arrow("M" + at(slot.x - 10, top) + "c-14 -28 34 -28 20 0");
            text(loop, slot.x, top - LOOP - room(loop).height() / 2, INK);
        }
    }

    private void arrow(String path) {
        html.element(
                "path",
                "",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                INK,
                "stroke-width",
                "1.2",
                "marker-end",
                "url(#arrow)");
    }

    private void rectangle(Slot slot, Size size, int corner, String fill, String stroke) {
        html.element(
                "rect",
                "",
                "x",
                at(slot.x - size.width() / 2),
                "y",
                at(slot.y - size.height() / 2),
                "width",
                at(size.width()),
                "height",
                at(size.height()),
                "rx",
                at(corner),
                "fill",
                fill,
                "stroke",
                stroke);
    }

    private void text(String text, double x, double y, String colour) {
        List<String> lines = lines(text);
        html.open("g", "fill", colour).element("title", text);
        for (int i = 0; i < lines.size(); i++) {
            html.element("text", lines.get(i), "x", at(x), "y", at(y + 4 + LINE * (i - (lines.size() - 1) / 2.0)));
        }
        html.close("g");
    }

    private Size box(int place) {
        Size text = room(diagram.places().get(place).label());
        return new Size(
                Math.max(56, text.width() + 14),
                text.height() + (diagram.places().get(place).kind().equals("state") ? 24 : 12));
    }

    private Size room(int place) {
        Size box = box(place);
        String loop = loops.get(place);
        return loop == null
                ? box
                : new Size(
                        Math.max(box.width(), room(loop).width()),
                        box.height() + 2 * (LOOP + room(loop).height()));
    }

    private static Size room(String text) {
        List<String> lines = lines(text);
        return new Size(
                4 + LETTER * lines.stream().mapToInt(String::length).max().orElse(0), LINE * lines.size());
    }

    /** Wraps a label, and ends one that is too long with an ellipsis. */
    private static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (rest.length() > LINE_LETTERS && lines.size() < MOST_LINES - 1) {
            int gap = IntStream.of(' ', '_', '(', ',')
                    .map(rest.substring(0, LINE_LETTERS)::lastIndexOf)
                    .max()
                    .orElse(0);
            int end = gap > 3 ? gap + 1 : whole(rest, LINE_LETTERS);
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        lines.add(rest.length() > LINE_LETTERS ? rest.substring(0, whole(rest, LINE_LETTERS - 1)) + "…" : rest);
        return lines;
    }

    private static int whole(String text, int end) {
        return Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end;
    }

    private static String at(double x, double y) {
        return at(x) + " " + at(y);
    }

    private static String at(double value) {
        return Long.toString(Math.round(value));
    }
}
