package org.qalyx.frontends.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qalyx.core.source.results.ResultJson;

/** A CSV file in UTF-8, written a row at a time, in which no text can act as a spreadsheet formula. */
final class CsvFile implements AutoCloseable {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}\\p{Cc}]*+[=+@-]");
    // Some spreadsheets split at semicolons or tabs, which would start a new cell inside a text.
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]");

    private final Writer writer;
    private final StringBuilder line = new StringBuilder();

    CsvFile(Path file) throws IOException {
        writer = new BufferedWriter(
                new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8), 1 << 16);
    }

    void row(List<?> cells) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        line.setLength(0);
        for (int i = 0; i < cells.size(); i++) {
            line.append(i == 0 ? "" : ",").append(cell(cells.get(i)));
        }
        writer.append(line.append('\n'));
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return ResultJson.number(number);
        }
        String text = value == null ? "" : value.toString();
        String defused = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(defused).find() ? '"' + defused.replace("\"", "\"\"") + '"' : defused;
    }
}
