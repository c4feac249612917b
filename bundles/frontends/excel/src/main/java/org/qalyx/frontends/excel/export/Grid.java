package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.qalyx.api.engine.Timeline;
import org.qalyx.core.workbook.Addresses;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;

/**
 * The plan of one strategy's sheet: bands side by side, and a row for each cycle. A tree has only time zero, so its
 * bands are listed downwards instead. The plan knows its size before any formula is made.
 */
final class Grid {
    private static final int SECTION_ROW = 2;
    private static final int HEADING_ROW = 3;
    private static final int STATE_CYCLE_ROW = 4;
    private static final int STATE_TIME_ROW = 5;

    private final Optional<Timeline> timeline;
    private final List<Band> bands = new ArrayList<>();
    private boolean tunnels;
    private int columns;

    Grid(Optional<Timeline> timeline) {
        this.timeline = timeline;
    }

    int cycles() {
        return timeline.map(Timeline::cycles).orElse(0);
    }

    /** Returns the extent of one column from a step to the last. */
    Band.Extent from(int step) {
        return new Band.Extent(Ages.MIXED, step, cycles(), false);
    }

    Band add(Section section, String heading, Band.Extent extent, Band.Filler filler) {
        Band band = new Band(this, section, heading, extent, filler);
        bands.add(band);
        tunnels |= extent.ages().isTunnel();
        return band;
    }

    /** Adds a band that is filled later, since it depends on bands that depend on it. */
    Band reserve(Section section, String heading, Band.Extent extent) {
        return add(section, heading, extent, (step, age) -> {
            throw new IllegalStateException(heading + " was never filled");
        });
    }

    /** Gives every band its place; none may be added afterwards. */
    void arrange() {
        bands.sort(Comparator.comparing(band -> band.section));
        for (int i = 0; i < bands.size(); i++) {
            columns += timeline.isEmpty() && opensSection(i) ? 2 : 0;
            bands.get(i).place(columns);
            columns += bands.get(i).extent.ages().columns();
        }
    }

    int columns() {
        return timeline.isEmpty() ? 2 : columns;
    }

    long cells() {
        return bands.stream().mapToLong(Band::cells).sum();
    }

    String address(int step, int column) {
        return timeline.isEmpty() ? Addresses.cell(column + 1, 1) : Addresses.cell(firstRow() + step, column);
    }

    String stateTimeAbove(Band band, int age) {
        return Addresses.column(band.column(age)) + "$" + (STATE_TIME_ROW + 1);
    }

    /** Returns the range of a whole section, if there is one. */
    Optional<String> whole(Section section) {
        List<Band> members =
                bands.stream().filter(band -> band.section == section).toList();
        return members.stream()
                .reduce((first, last) -> last)
                .map(last -> address(0, members.get(0).column(1)) + ":"
                        + address(cycles(), last.column(last.extent.ages().longest())));
    }

    void write(SheetWriter sheet, String title) {
        sheet.text(0, 0, title, Style.TITLE);
        if (timeline.isPresent()) {
            writeCycles(sheet, timeline.get());
        } else {
            writeList(sheet);
        }
    }

    private void writeList(SheetWriter sheet) {
        sheet.width(0, 60);
        sheet.width(1, 16);
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            int row = band.column(1) + 1;
            if (opensSection(i)) {
                sheet.text(
                        row - 1,
                        0,
                        band.section
                                .title
                                .replace("Discounted totals", "Totals")
                                .replace("Discounted, by", "By"),
                        Style.HEADING);
                sheet.text(row - 1, 1, "", Style.HEADING);
            }
            sheet.text(row, 0, band.heading, Style.PLAIN);
            band.content(0, 1).write(sheet, row, 1, band.section.style);
        }
    }

    private void writeCycles(SheetWriter sheet, Timeline cycles) {
        sheet.text(
                1,
                0,
                "Step 0 is time zero. A probability or reward shows as 0 where there is nobody to whom it applies.",
                Style.NOTE);
        sheet.freeze(firstRow(), 1);
        if (tunnels) {
            sheet.text(STATE_CYCLE_ROW, 0, "state_cycle", Style.NOTE);
            sheet.text(STATE_TIME_ROW, 0, "state_time", Style.NOTE);
        }
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            if (opensSection(i)) {
                sheet.text(SECTION_ROW, band.column(1), band.section.title, Style.BOLD);
            }
            writeHeadings(sheet, band, cycles);
        }
        for (int step = 0; step <= cycles.cycles(); step++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            for (Band band : bands) {
                writeCells(sheet, band, step);
            }
        }
    }

    private void writeHeadings(SheetWriter sheet, Band band, Timeline cycles) {
        for (int age = 1; age <= band.extent.ages().columns(); age++) {
            sheet.width(band.column(age), 16);
            sheet.text(HEADING_ROW, band.column(age), band.heading, Style.HEADING.with(Style.Look.NUMBER_HEADING));
            if (band.extent.ages().isTunnel()) {
                sheet.number(STATE_CYCLE_ROW, band.column(age), age, Style.NOTE);
                sheet.number(STATE_TIME_ROW, band.column(age), cycles.time(age - 1), Style.NOTE);
            }
        }
    }

    private void writeCells(SheetWriter sheet, Band band, int step) {
        Style style = band.section == Section.CLOCKS ? Style.PLAIN : band.section.style;
        for (int age = band.extent.firstAge(step); band.has(step, age); age++) {
            band.content(step, age).write(sheet, firstRow() + step, band.column(age), style);
        }
    }

    private boolean opensSection(int index) {
        return index == 0 || bands.get(index - 1).section != bands.get(index).section;
    }

    private int firstRow() {
        return tunnels ? STATE_TIME_ROW + 1 : HEADING_ROW + 1;
    }
}
