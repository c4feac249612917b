package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.Location;

/** Joins CODA chains into one table: a column for each node, and a last one, {@code .chain}, that numbers the chains. */
final class CodaTable {
    private final CodaIndex index;
    private final List<TextColumn> cells;
    private final List<String> files = new ArrayList<>();

    CodaTable(CodaIndex index) {
        this.index = index;
        this.cells = Stream.generate(TextColumn::new)
                .limit(index.nodes().size() + 1L)
                .toList();
    }

    void add(String text, String file) {
        CodaChain chain = new CodaChain(text, file, index);
        for (int node = 0; node < index.nodes().size(); node++) {
            chain.copy(index.nodes().get(node), cells.get(node));
        }
        chain.requireNoMoreDraws();
        files.add(file);
        for (int row = 0; row < index.length(); row++) {
            cells.get(cells.size() - 1).add(Integer.toString(files.size()));
        }
    }

    DataTable build() {
        Map<String, Integer> positions = new LinkedHashMap<>();
        index.nodes().forEach(node -> positions.put(node.name(), positions.size()));
        positions.put(".chain", positions.size());
        return new CellTable(
                index.file(),
                new Headings(positions, false),
                cells,
                IntStream.range(0, files.size() * index.length()).toArray(),
                this::fault,
                DecimalMark.POINT);
    }

    private Fault fault(int row, int column, String cause, String remedy) {
        CodaIndex.Node node = index.nodes().get(column < index.nodes().size() ? column : 0);
        Location at = row == CellTable.HEADER
                ? node.at()
                : new Location(files.get(row / index.length()), node.first() + row % index.length(), 1);
        return new Fault(at, "", cause, remedy);
    }
}
