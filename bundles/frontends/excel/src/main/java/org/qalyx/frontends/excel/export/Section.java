package org.qalyx.frontends.excel.export;

import org.qalyx.core.workbook.Style;

/** The parts of a strategy's sheet, in order. */
enum Section {
    CLOCKS("Clocks", Style.NUMBER),
    DISCOUNT("Discount factors", Style.PROBABILITY),
    OCCUPANCY("Occupancy at the cycle's end", Style.PROBABILITY),
    TOTALS("Discounted totals", Style.NUMBER),
    EARNED("Discounted, by source", Style.NUMBER),
    CURVES("Curves", Style.PLAIN.withFormat("0.000000")),
    MOVES("Exits and moves", Style.PLAIN.withFormat("0.000000")),
    REWARDS("Rewards per person", Style.NUMBER),
    TUNNELS("Occupancy by time in state", Style.PLAIN.withFormat("0.000000")),
    CHECKS("Impossible values (1 = impossible)", Style.COUNT);

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A style is a record of immutable parts.
    final Style style;

    Section(String title, Style style) {
        this.title = title;
        this.style = style;
    }
}
