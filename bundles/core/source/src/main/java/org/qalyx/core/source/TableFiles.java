package org.qalyx.core.source;

import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.qalyx.api.DataTable;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;

/** Recognises the kind of a data file and hands it to its reader. Further formats belong here. */
final class TableFiles {
    private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.(xlsx|xlsm|xlsb|xls|ods)");

    private TableFiles() {}

    static DataTable parse(
            byte[] bytes, String name, Setting at, TableOptions options, Limits limits, Consumer<String> notes) {
        if (WORKBOOK.matcher(name).matches() || isZip(bytes) || isOldExcel(bytes)) {
            return XlsxTable.parse(bytes, name, at, options, limits, notes);
        }
        return new DelimitedText(name).parse(bytes, options, notes);
    }

    private static boolean isOldExcel(byte[] bytes) {
        return bytes.length > 3 && HexFormat.of().formatHex(bytes, 0, 4).equals("d0cf11e0");
    }

    private static boolean isZip(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }
}
