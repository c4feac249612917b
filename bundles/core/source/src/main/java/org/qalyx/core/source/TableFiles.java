package org.qalyx.core.source;

import java.util.Locale;
import java.util.regex.Pattern;
import org.qalyx.api.DataTable;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;

/** Recognises the kind of a data file and hands it to its reader. Further formats and separators belong here. */
final class TableFiles {
    private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.(xlsx|xlsm|xlsb|xls|ods)");

    private TableFiles() {}

    static DataTable parse(byte[] bytes, String name, Setting at) {
        if (WORKBOOK.matcher(name).matches() || isZip(bytes)) {
            throw at.fault(
                    "'" + name + "' is a workbook, and only text tables can be read.",
                    "Open the sheet and save it as CSV ('CSV UTF-8' in Excel).");
        }
        String text = Encodings.decode(bytes, name);
        return new DelimitedText(name).parse(text, separator(text, name));
    }

    private static boolean isZip(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    private static char separator(String text, String name) {
        String header = text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("")
                .replaceAll("\"[^\"]*\"", "");
        if (name.toLowerCase(Locale.ROOT).endsWith(".tsv") || (header.contains("\t") && !header.contains(","))) {
            return '\t';
        }
        if (header.contains(";") && !header.contains(",")) {
            throw new InputException(
                    new Location(name, 1, 1),
                    "The columns are separated by semicolons.",
                    "Save the file with commas or tabs between columns, and with decimal points.");
        }
        return ',';
    }
}
