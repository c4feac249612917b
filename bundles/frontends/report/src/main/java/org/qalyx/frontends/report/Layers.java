package org.qalyx.frontends.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays out a diagram from left to right, after Sugiyama. Places take the even columns. A link has a slot in each column
 * that it crosses, one of which holds its label, so that no line runs through a place or a label.
 */
final class Layers {
    private static final int SWEEPS = 12;
    private static final double GAP_ACROSS = 26;
    private static final double GAP_DOWN = 10;
    private static final double MARGIN = 16;

    record Size(double width, double height) {}

    /** Room for a place, a label or a passing line. Its position is that of its centre. */
    static final class Slot {
        final Size size;
        double x;
        double y;
        double columnWidth;
        private final List<Slot> before = new ArrayList<>();
        private final List<Slot> after = new ArrayList<>();

        Slot(Size size) {
            this.size = size;
        }
    }

    private final List<Diagram.Link> links;
    private final List<Slot> places;
    private final List<List<Integer>> leaving = new ArrayList<>();
    private final List<List<Slot>> columns = new ArrayList<>();
    private final Map<Integer, List<Slot>> routes = new HashMap<>();
    private final Set<Slot> placed = new HashSet<>();
    private final int[] ranks;
    private final Size size;

    Layers(Diagram diagram, List<Size> placeSizes, List<Size> labelSizes) {
        links = diagram.links();
        places = placeSizes.stream().map(Slot::new).toList();
        places.forEach(place -> leaving.add(new ArrayList<>()));
        for (int i = 0; i < links.size(); i++) {
            if (links.get(i).from() != links.get(i).to()) {
                leaving.get(links.get(i).from()).add(i);
            }
        }
        List<Integer> roots = IntStream.range(0, places.size())
                .boxed()
                .sorted(Comparator.comparing(
                        place -> !diagram.places().get(place).start()))
                .toList();
        ranks = rank(roots);
        roots.forEach(root -> fill(root, labelSizes));
        columns.forEach(column -> settle(column, slot -> List.of()));
        boolean tree = links.stream().map(Diagram.Link::to).distinct().count() == links.size()
                && places.stream().allMatch(place -> place.before.size() < 2);
        if (tree) {
            spreadLeaves(roots);
        } else {
            untangle();
        }
        size = position();
    }

    Slot place(int index) {
        return places.get(index);
    }

    /** Returns a link's slots from left to right, with the places at its ends; the second holds the label. A loop has none. */
    List<Slot> route(int link) {
        return routes.getOrDefault(link, List.of());
    }

    Size size() {
        return size;
    }

    /** Ranks by the longest path, leaving out the links that close a cycle. */
    private int[] rank(List<Integer> roots) {
        List<Integer> order = new ArrayList<>();
        boolean[] seen = new boolean[places.size()];
        roots.forEach(root -> finish(root, seen, order));
        int[] found = new int[places.size()];
        for (int i = 0; i < order.size(); i++) {
            int place = order.get(i);
            for (Diagram.Link link : links) {
                int other = link.from() == place ? link.to() : link.to() == place ? link.from() : place;
                if (order.indexOf(other) < i) {
                    found[place] = Math.max(found[place], found[other] + 1);
                }
            }
        }
        return found;
    }

    private void finish(int place, boolean[] seen, List<Integer> order) {
        if (!seen[place]) {
            seen[place] = true;
            List<Integer> out = leaving.get(place);
            for (int i = out.size() - 1; i >= 0; i--) {
                finish(links.get(out.get(i)).to(), seen, order);
            }
            order.add(0, place);
        }
    }

    /** Fills the columns depth first, which leaves a tree without crossings. */
    private void fill(int place, List<Size> labelSizes) {
        if (!placed.add(places.get(place))) {
            return;
        }
        column(2 * ranks[place]).add(places.get(place));
        for (int link : leaving.get(place)) {
            int to = links.get(link).to();
            int left = ranks[place] < ranks[to] ? place : to;
            int right = left == place ? to : place;
            List<Slot> route = new ArrayList<>(List.of(places.get(left)));
            for (int column = 2 * ranks[left] + 1; column < 2 * ranks[right]; column++) {
                Slot slot = new Slot(route.size() == 1 ? labelSizes.get(link) : new Size(0, 4));
                column(column).add(slot);
                route.add(slot);
            }
            route.add(places.get(right));
            for (int i = 1; i < route.size(); i++) {
                route.get(i - 1).after.add(route.get(i));
                route.get(i).before.add(route.get(i - 1));
            }
            routes.put(link, route);
            fill(to, labelSizes);
        }
    }

    private List<Slot> column(int index) {
        while (columns.size() <= index) {
            columns.add(new ArrayList<>());
        }
        return columns.get(index);
    }

    private void spreadLeaves(List<Integer> roots) {
        double top = 0;
        for (int root : roots) {
            if (places.get(root).before.isEmpty()) {
                top = spread(places.get(root), top, 0);
            }
        }
    }

    /** Gives each leaf a row of its own, puts a parent midway between its children, and returns the next free height. */
    private static double spread(Slot slot, double top, double tallestAbove) {
        double tallest = Math.max(tallestAbove, slot.size.height());
        if (slot.after.isEmpty()) {
            slot.y = top + tallest / 2;
            return top + tallest + GAP_DOWN;
        }
        double next = top;
        for (Slot child : slot.after) {
            next = spread(child, next, tallest);
        }
        slot.y = (slot.after.get(0).y + slot.after.get(slot.after.size() - 1).y) / 2;
        return next;
    }

    private void untangle() {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean forward = sweep % 2 == 0;
            for (int i = 0; i < columns.size(); i++) {
                settle(columns.get(forward ? i : columns.size() - 1 - i), slot -> forward ? slot.before : slot.after);
            }
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            columns.forEach(column -> settle(
                    column,
                    slot -> Stream.concat(slot.before.stream(), slot.after.stream())
                            .toList()));
        }
    }

    /** Moves a column's slots as near to the mean height of their neighbours as they can be without touching. */
    private static void settle(List<Slot> column, Function<Slot, List<Slot>> neighbours) {
        column.forEach(slot -> slot.y = neighbours.apply(slot).stream()
                .mapToDouble(other -> other.y)
                .average()
                .orElse(slot.y));
        column.sort(Comparator.comparingDouble(slot -> slot.y));
        int count = column.size();
        double[] offsets = new double[count];
        double[] tops = new double[count];
        for (int i = 0; i < count; i++) {
            offsets[i] = i == 0
                    ? 0
                    : offsets[i - 1]
                            + GAP_DOWN
                            + (column.get(i - 1).size.height()
                                            + column.get(i).size.height())
                                    / 2;
            double sum = column.get(i).y - offsets[i];
            int from = i;
            // Slots that would overlap move together: the pooling of adjacent violators.
            while (from > 0 && tops[from - 1] > sum / (i - from + 1)) {
                from--;
                sum += tops[from];
            }
            Arrays.fill(tops, from, i + 1, sum / (i - from + 1));
        }
        for (int i = 0; i < count; i++) {
            column.get(i).y = tops[i] + offsets[i];
        }
    }

    private Size position() {
        List<Slot> all = columns.stream().flatMap(List::stream).toList();
        double top = all.stream()
                .mapToDouble(slot -> slot.y - slot.size.height() / 2)
                .min()
                .orElse(0);
        double left = 2 * MARGIN;
        for (List<Slot> column : columns) {
            double width =
                    column.stream().mapToDouble(slot -> slot.size.width()).max().orElse(0);
            for (Slot slot : column) {
                slot.x = left + width / 2;
                slot.y += MARGIN - top;
                slot.columnWidth = width;
            }
            left += width + GAP_ACROSS;
        }
        return new Size(
                left,
                MARGIN
                        + all.stream()
                                .mapToDouble(slot -> slot.y + slot.size.height() / 2)
                                .max()
                                .orElse(0));
    }
}
