package org.qalyx.core.workbook;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * Writes an xlsx file, which appears on {@link #finish()}. The same content gives the same bytes.
 *
 * <p>Sheets may be filled in any order, and stay in memory unless {@link SheetWriter#flush()} streams them out.
 */
public final class WorkbookWriter implements Closeable {
    private final Path file;
    private final Path draft;
    private final OutputStream out;
    private final Workbook workbook;
    private final Names names = new Names();
    private final List<SheetWriter> sheets = new ArrayList<>();
    private @Nullable SheetWriter streaming;

    public WorkbookWriter(Path file) throws IOException {
        this.file = file;
        draft = Files.createTempFile("qalyx-workbook", ".zip");
        out = new BufferedOutputStream(Files.newOutputStream(draft));
        workbook = new Workbook(out, "Qalyx", null);
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
    }

    /** Adds a sheet under the nearest name that is allowed and free; see {@link SheetWriter#name()}. */
    public SheetWriter sheet(String wantedName) {
        SheetWriter sheet = new SheetWriter(this, workbook.newWorksheet(names.sheet(wantedName)));
        sheets.add(sheet);
        return sheet;
    }

    /** Writes the file. */
    public void finish() throws IOException {
        for (SheetWriter sheet : List.copyOf(sheets)) {
            if (streaming != null) {
                streaming.end();
            }
            sheet.end();
        }
        workbook.finish();
        out.close();
        Packing.pack(
                draft, file, sheets.stream().map(SheetWriter::hasCachedValues).toList());
    }

    /** Removes the working file. Without {@link #finish()}, no workbook is left. */
    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    Names names() {
        return names;
    }

    String fileName() {
        return String.valueOf(file.getFileName());
    }

    /** A zip file takes one part at a time, so the sheet that streamed before must end. */
    void stream(SheetWriter sheet) throws IOException {
        if (streaming != null && streaming != sheet) {
            streaming.end();
        }
        streaming = sheet;
    }
}
