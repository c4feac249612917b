package org.qalyx.core.workbook;

import java.util.List;

/** The filled cells of a sheet or a range, row by row, and the merged blocks that touch it. */
public record SheetData(String sheet, Area area, List<SheetCell> cells, List<Area> merged) {}
