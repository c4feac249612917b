package org.qalyx.core.source;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** Reads one CSV or TSV file. A cell's place is its line in the file and the number of its column. */
final class DelimitedText {
    private static final String RAGGED =
            "Give every row one cell for each column. Write numbers without commas, and put a text that has one in double quotes.";

    private final String name;
    private int nextLine = 1;
    private int line;

    DelimitedText(String name) {
        this.name = name;
    }

    DataTable parse(String text, char separator) {
        try (CsvParser parser =
                new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(new StringReader(text))) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            return table(parser);
        } catch (IOException e) {
            throw new InputException(
                    new Location(name, line, 1),
                    "A cell in this row has a double quote that is not closed, or text after its closing quote.",
                    "Put quotes around the whole cell, and double any quote inside it.");
        }
    }

    private DataTable table(CsvParser parser) throws IOException {
        List<String> header = row(parser);
        while (!header.isEmpty() && isBlank(header)) {
            header = row(parser);
        }
        if (header.isEmpty()) {
            throw new InputException(
                    new Location(name, 1, 1),
                    "The file is empty.",
                    "Write the names of the columns on the first line, and the rows below it.");
        }
        TableBuilder table = new TableBuilder(header);
        IntStream.Builder lines = IntStream.builder().add(line);
        List<Integer> gaps = new ArrayList<>();
        for (List<String> row = row(parser); !row.isEmpty(); row = row(parser)) {
            if (!isBlank(row)) {
                for (int gap : gaps) {
                    table.add(List.of(""), new Location(name, gap, 1), RAGGED);
                    lines.add(gap);
                }
                gaps.clear();
                table.add(row, new Location(name, line, 1), RAGGED);
                lines.add(line);
            } else if (header.size() == 1) {
                // With a single column, an empty line between rows is a missing value.
                gaps.add(line);
            }
        }
        return table.build(name, places(header, lines.build().toArray()));
    }

    private CellTable.Places places(List<String> header, int[] lines) {
        return (row, column, cause, remedy) -> new Fault(
                new Location(name, lines[row + 1], column + 1),
                "row " + lines[row + 1] + ", column '" + header.get(column) + "'",
                cause,
                remedy);
    }

    /** Returns the next row's cells, or none at the end of the file. */
    private List<String> row(CsvParser parser) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        line = nextLine++;
        List<String> cells = new ArrayList<>();
        if (parser.nextToken() == null) {
            return cells;
        }
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
            String cell = parser.getText();
            for (int at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) {
                nextLine++;
            }
            cells.add(cell);
        }
        return cells.isEmpty() ? List.of("") : cells;
    }

    private static boolean isBlank(List<String> row) {
        return row.stream().allMatch(String::isBlank);
    }
}
