package org.qalyx.core.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Packs fastexcel's draft again with what it cannot do: no dates, cached values, and recalculation on opening. */
final class Packing {
    /** Stands between a formula and its value in the draft. No formula can end in this and a number. */
    static final String CACHED = "~cached~";

    private static final Pattern CACHED_VALUE = Pattern.compile(CACHED + "([-+.E\\d]+)</f>");
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Packing() {}

    static void pack(Path draft, Path file, List<Boolean> hasCachedValues) throws IOException {
        try (ZipFile parts = new ZipFile(draft.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.setLevel(3);
            for (String name : parts.stream().map(ZipEntry::getName).sorted().toList()) {
                ZipEntry entry = new ZipEntry(name);
                entry.setTimeLocal(NO_DATE);
                out.putNextEntry(entry);
                Matcher sheet = SHEET.matcher(name);
                try (InputStream in = parts.getInputStream(parts.getEntry(name))) {
                    if (name.equals("docProps/core.xml")) {
                        write(text(in).replaceAll("<dcterms:created.*?</dcterms:created>", ""), out);
                    } else if (name.equals("xl/workbook.xml")) {
                        write(
                                text(in).replace("<definedNames></definedNames>", "")
                                        .replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>"),
                                out);
                    } else if (sheet.matches() && hasCachedValues.get(Integer.parseInt(sheet.group(1)) - 1)) {
                        addValues(in, out);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
    }

    private static void addValues(InputStream in, OutputStream out) throws IOException {
        Scanner rows = new Scanner(in, StandardCharsets.UTF_8).useDelimiter("(?=<row )");
        while (rows.hasNext()) {
            write(CACHED_VALUE.matcher(rows.next()).replaceAll("</f><v>$1</v>"), out);
        }
        IOException failure = rows.ioException();
        if (failure != null) {
            throw failure;
        }
    }

    private static String text(InputStream in) throws IOException {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }

    private static void write(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
