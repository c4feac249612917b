package org.qalyx.core.workbook;

import java.io.IOException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Tells dates from numbers, which differ only in their format. */
final class DateStyles {
    private static final Pattern LITERAL =
            Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^\\]\\[]*+]|General|Standard");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");
    private static final double LAST_DAY = 2_958_465;

    private final Map<Integer, Boolean> custom = new HashMap<>();
    private final BitSet dates = new BitSet();
    private final boolean from1904;
    private boolean inCellStyles;
    private int styles;

    DateStyles(Parts parts, Outline outline) throws IOException, XMLStreamException {
        from1904 = outline.countsFrom1904;
        Optional<String> part = Parts.ofType(outline.links, "styles");
        if (part.isPresent()) {
            parts.read(part.get(), this::take);
        }
    }

    boolean isDate(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index >= 0 && dates.get(index);
    }

    String describe(String number) {
        double days = Double.parseDouble(number);
        if (days < 1 || days > LAST_DAY) {
            return number;
        }
        // Excel counts a 29 February 1900.
        LocalDate start = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
        return start.plusDays((long) days).toString();
    }

    private boolean take(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "numFmt" ->
                custom.put(
                        format(xml),
                        DATE_CODE
                                .matcher(LITERAL.matcher(Parts.attribute(xml, "formatCode"))
                                        .replaceAll(""))
                                .find());
            case "cellXfs", "cellStyleXfs" -> inCellStyles = xml.getLocalName().equals("cellXfs");
            case "xf" -> {
                if (inCellStyles) {
                    dates.set(styles++, custom.getOrDefault(format(xml), isBuiltInDate(format(xml))));
                }
            }
            default -> {}
        }
        return !xml.getLocalName().equals("dxfs");
    }

    private static int format(XMLStreamReader xml) {
        String id = Parts.attribute(xml, "numFmtId");
        return id.isEmpty() ? 0 : Integer.parseInt(id);
    }

    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
    }
}
