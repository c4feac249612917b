package org.qalyx.core.states.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Computes a sheet once for each reading of the clocks on which it depends, and only when it is asked for. */
final class Memo {
    private final Lanes lanes;
    private final Level level;
    private final boolean tabulated;
    private final int width;
    private final Consumer<Sheet> filler;
    private final List<Sheet> sheets = new ArrayList<>(1);

    Memo(Site site, Level level, int width, Consumer<Sheet> filler) {
        this.lanes = site.lanes();
        this.level = level;
        this.tabulated = level == Level.STATE && site.enteredLater();
        this.width = width;
        this.filler = filler;
    }

    /** Tells whether a sheet is kept for each reading of the state's clock. */
    boolean isTabulated() {
        return tabulated;
    }

    Sheet get() {
        int slot = tabulated ? lanes.stateCycle() - 1 : 0;
        while (sheets.size() <= slot) {
            sheets.add(new Sheet(width, lanes.size()));
        }
        Sheet sheet = sheets.get(slot);
        if (sheet.claim(
                level.followsModel() ? lanes.cycle() : 0,
                level.followsState() ? lanes.stateCycle() : 0,
                lanes.moves(level))) {
            filler.accept(sheet);
        }
        return sheet;
    }
}
