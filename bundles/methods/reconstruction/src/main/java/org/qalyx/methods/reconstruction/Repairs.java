package org.qalyx.methods.reconstruction;

import java.util.LinkedHashMap;
import java.util.Map;
import org.qalyx.api.DataTable;
import org.qalyx.api.Location;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** The changes made to the input: each is listed in a table, and each kind is warned of once. */
final class Repairs {
    private static final int MOST_PRINTED = 20;

    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Table table = new Table("repairs", "Repairs to the input")
            .column("Place", Table.Format.TEXT)
            .column("Repair", Table.Format.TEXT);

    /** Notes a repair at a cell, or for row -1 to a whole column. */
    void note(DataTable data, int row, String column, String repair) {
        Location place = data.fault(row, column, repair, "").faults().get(0).location();
        table.row(row < 0 ? data.name() : data.name() + ":" + place.line(), repair);
        counts.merge(repair, 1, Integer::sum);
    }

    void report(Result into) {
        into.put("repairs", table.rows().size());
        counts.forEach((repair, count) -> into.warn(repair + (count > 1 ? " (" + count + " times)" : "")));
        if (!counts.isEmpty()) {
            into.add(table.rows().size() > MOST_PRINTED ? table.asDetail() : table);
        }
    }
}
