package org.qalyx.core.states;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;

/** Walks along exits, without recursion: a chain of nodes may be thousands long. */
final class Routes {
    private Routes() {}

    /** Puts each node before those to which it leads, and reports any forbidden loop among nodes. */
    static List<Place> orderNodes(List<Place> places, boolean loopsAllowed, Faults faults) {
        Deque<Place> order = new ArrayDeque<>();
        Deque<Place> path = new ArrayDeque<>();
        BitSet seen = new BitSet();
        BitSet onPath = new BitSet();
        int[] followed = new int[places.size()];
        for (Place root : places) {
            if (!root.isState() && !seen.get(root.index())) {
                path.addLast(root);
            }
            while (!path.isEmpty()) {
                Place node = path.getLast();
                seen.set(node.index());
                onPath.set(node.index());
                if (followed[node.index()] == node.exits().size()) {
                    onPath.clear(node.index());
                    order.addFirst(path.removeLast());
                    continue;
                }
                Exit exit = node.exits().get(followed[node.index()]++);
                Place next = places.get(exit.target());
                if (onPath.get(next.index()) && !loopsAllowed) {
                    faults.add(loop(path, next, exit));
                } else if (!next.isState() && !seen.get(next.index())) {
                    path.addLast(next);
                }
            }
        }
        return List.copyOf(order);
    }

    static List<Place> unreachable(List<Place> places, Collection<Integer> starts) {
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            int index = waiting.remove();
            if (!reached.get(index)) {
                reached.set(index);
                places.get(index).exits().forEach(exit -> waiting.add(exit.target()));
            }
        }
        return places.stream().filter(place -> !reached.get(place.index())).toList();
    }

    private static InputException loop(Deque<Place> path, Place first, Exit closing) {
        String names = path.stream()
                .dropWhile(node -> node.index() != first.index())
                .map(Place::name)
                .collect(Collectors.joining(" -> "));
        return closing.source()
                .fault(
                        "Nodes form a loop in which no time passes: " + names + " -> " + first.name() + ".",
                        "Write each repeat as a node of its own, or lead the loop through a state.");
    }
}
