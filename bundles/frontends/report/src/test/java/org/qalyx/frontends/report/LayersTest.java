package org.qalyx.frontends.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    @Test
    void nothingOverlapsInRandomTreesAndGraphs() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int count = random.nextInt(1, 12);
            List<Diagram.Link> links = new ArrayList<>();
            for (int to = 1; to < count; to++) {
                links.add(new Diagram.Link(random.nextInt(to), to, ""));
            }
            int extra = trial % 2 * random.nextInt(10);
            for (int i = 0; i < extra; i++) {
                links.add(new Diagram.Link(random.nextInt(count), random.nextInt(count), ""));
            }
            Supplier<Layers.Size> size = () -> new Layers.Size(random.nextInt(10, 100), random.nextInt(10, 60));
            Layers layers = new Layers(
                    new Diagram(Collections.nCopies(count, new Diagram.Place("", "state", false)), links),
                    Stream.generate(size).limit(count).toList(),
                    Stream.generate(size).limit(links.size()).toList());
            Set<Layers.Slot> slots = new HashSet<>();
            IntStream.range(0, count).mapToObj(layers::place).forEach(slots::add);
            IntStream.range(0, links.size()).mapToObj(layers::route).forEach(slots::addAll);
            for (Layers.Slot one : slots) {
                assertTrue(one.y >= one.size.height() / 2
                        && one.y + one.size.height() / 2 <= layers.size().height());
                for (Layers.Slot other : slots) {
                    assertTrue(one.equals(other) || apart(one, other), "trial " + trial);
                }
            }
            if (extra == 0) {
                links.forEach(link -> assertTrue(layers.place(link.from()).x < layers.place(link.to()).x));
            }
        }
    }

    private static boolean apart(Layers.Slot a, Layers.Slot b) {
        return Math.abs(a.x - b.x) >= (a.size.width() + b.size.width()) / 2
                || Math.abs(a.y - b.y) >= (a.size.height() + b.size.height()) / 2;
    }
}
