package org.qalyx.core.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;

/** Reads a sheet or a range of an xlsx file. It runs no formula and follows no link out of the file. */
public final class WorkbookReader {
    private static final String SAVE = "Open it and save it as CSV, or as an Excel workbook (.xlsx).";
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private final String file;
    private final Limits limits;
    private final Setting at;

    /** Makes a reader whose faults name the file and lie at the setting that asked for it. */
    public WorkbookReader(String file, Limits limits, Setting at) {
        this.file = file;
        this.limits = limits;
        this.at = at;
    }

    /**
     * Reads cells.
     *
     * @param sheet a sheet's name, or empty for the only visible one with data
     * @param range an address or a defined name, or empty for the whole sheet
     */
    public SheetData read(byte[] bytes, String sheet, String range) {
        if (bytes.length >= COMPOUND_FILE.length
                && Arrays.equals(bytes, 0, COMPOUND_FILE.length, COMPOUND_FILE, 0, COMPOUND_FILE.length)) {
            String marker =
                    new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
            throw new String(bytes, StandardCharsets.ISO_8859_1).contains(marker)
                    ? at.fault(
                            "'" + file + "' is encrypted.",
                            "Open it and save a copy without its password or protective label.")
                    : at.fault("'" + file + "' is in the old format of Excel 97-2003 (.xls).", SAVE);
        }
        try {
            // The bytes that were hashed are the ones to read, and only a file gives access to a zip's directory.
            Path copy = Files.createTempFile("qalyx-workbook", ".zip");
            try {
                return read(Files.write(copy, bytes), sheet, range);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw at.fault(
                    "'" + file + "' cannot be unpacked in the folder for temporary files (" + e.getMessage() + ").",
                    "Make room there, or save the sheet as CSV.");
        }
    }

    private SheetData read(Path copy, String sheet, String range) {
        try (ZipFile zip = new ZipFile(copy.toFile())) {
            Parts parts = new Parts(zip);
            if (parts.exceeds(limits.get("workbook_bytes"))) {
                throw tooLarge("unpacks to more than " + limits.get("workbook_bytes") + " bytes", "workbook_bytes");
            }
            Outline outline = new Outline(parts, mainPart(parts));
            SheetParser parser = new SheetParser(parts, outline);
            Selection.Choice choice = new Selection(outline, parser, file, at).of(sheet, range);
            long most = limits.get("workbook_cells");
            SheetData data = parser.read(choice.sheet(), choice.area(), most + 1);
            if (data.cells().isEmpty()) {
                throw at.fault(
                        "The sheet '" + data.sheet() + "' of '" + file + "' is empty"
                                + (range.isEmpty() ? "." : " in " + choice.area() + "."),
                        "Check the options 'sheet' and 'range'.");
            }
            if (span(data.cells()) > most) {
                throw tooLarge("has a table of more than " + most + " cells", "workbook_cells");
            }
            return data;
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw at.fault("'" + file + "' is damaged, or is not an xlsx workbook.", SAVE);
        }
    }

    /** Counts the gaps in filled rows too, since a table holds them. */
    private static long span(List<SheetCell> cells) {
        IntSummaryStatistics columns =
                cells.stream().mapToInt(SheetCell::column).summaryStatistics();
        return cells.stream().mapToInt(SheetCell::row).distinct().count() * (columns.getMax() - columns.getMin() + 1);
    }

    private String mainPart(Parts parts) throws IOException, XMLStreamException {
        if (parts.has("content.xml") && parts.has("mimetype")) {
            throw at.fault("'" + file + "' is an OpenDocument file (.ods).", SAVE);
        }
        String main = Parts.ofType(parts.links(""), "officeDocument").orElse("");
        if (main.endsWith(".bin")) {
            throw at.fault("'" + file + "' is a binary workbook (.xlsb).", SAVE);
        }
        return main;
    }

    private InputException tooLarge(String how, String limit) {
        return at.fault(
                "'" + file + "' " + how + ".",
                "Save the table alone as CSV, or raise the limit '" + limit + "' in config/limits.properties.");
    }
}
