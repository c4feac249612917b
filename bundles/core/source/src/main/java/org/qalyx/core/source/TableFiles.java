package org.qalyx.core.source;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.qalyx.api.DataTable;
import org.qalyx.api.Setting;

/** Recognises the kind of a data file and hands it to its reader. Further formats belong here. */
final class TableFiles {
    private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.(xlsx|xlsm|xlsb|xls|ods)");

    private TableFiles() {}

    static DataTable parse(byte[] bytes, String name, Setting at, TableOptions options, Consumer<String> notes) {
        if (WORKBOOK.matcher(name).matches() || isZip(bytes)) {
            throw at.fault(
                    "'" + name + "' is a workbook, and only text tables can be read.",
                    "Open the sheet and save it as CSV ('CSV UTF-8' in Excel).");
        }
        return new DelimitedText(name).parse(bytes, options, notes);
    }

    private static boolean isZip(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }
}
