package org.qalyx.core.source;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** Reads one CSV or TSV file. A cell's place is its line in the file and the number of its column. */
final class DelimitedText {
    /** Excel takes the separator from such a first line. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\n\"])\"?[,;\t ]*+(?=\n)");

    private final String name;
    private final Map<Integer, Integer> extraLines = new HashMap<>();
    private int line = 1;

    DelimitedText(String name) {
        this.name = name;
    }

    DataTable parse(byte[] bytes, TableOptions options, Consumer<String> notes) {
        options.refuse("a text file such as " + name, "sheet");
        Encodings.Decoded decoded = Encodings.decode(
                bytes,
                name,
                options.encoding(),
                "Name its code page, as in " + TableOptions.advice("encoding", "windows-1251")
                        + ", or save it as 'CSV UTF-8'.");
        decoded.note().ifPresent(notes);
        Matcher declared = DECLARED.matcher(decoded.text());
        boolean declares = declared.lookingAt();
        String text = declares ? decoded.text().substring(declared.end()) : decoded.text();
        char separator =
                options.separator().orElseGet(() -> declares ? declared.group(1).charAt(0) : Separators.detect(text));
        Grid grid = new Grid(
                name,
                options,
                options.range(),
                new Grid.Form(separator, decoded.note().isPresent()),
                this::fault,
                notes);
        try (CsvParser parser =
                new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(new StringReader(text))) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            for (int row = 1; !grid.isPast(row) && parser.nextToken() != null; row++) {
                grid.add(row, cells(parser, row));
            }
        } catch (IOException e) {
            throw new InputException(
                    new Location(name, line, 1),
                    "A cell in this row has a double quote that is not closed, or text after its closing quote.",
                    "Put quotes around the whole cell, and double any quote inside it.");
        }
        return grid.build();
    }

    private List<Cell> cells(CsvParser parser, int row) throws IOException {
        List<Cell> cells = new ArrayList<>();
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
            String cell = parser.getText();
            for (int at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) {
                extraLines.merge(row, 1, Integer::sum);
            }
            cells.add(Cell.text(cell));
        }
        line += 1 + (extraLines.isEmpty() ? 0 : extraLines.getOrDefault(row, 0));
        return cells;
    }

    /** A row is numbered as a spreadsheet shows it, which differs from its line below a cell of several lines. */
    private Fault fault(int row, int column, String heading, String cause, String remedy) {
        int extra = extraLines.entrySet().stream()
                .filter(entry -> entry.getKey() < row)
                .mapToInt(Map.Entry::getValue)
                .sum();
        return new Fault(
                new Location(name, row + extra, column), "row " + row + ", column '" + heading + "'", cause, remedy);
    }
}
