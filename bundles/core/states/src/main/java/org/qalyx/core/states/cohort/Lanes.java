package org.qalyx.core.states.cohort;

import java.util.Arrays;
import org.qalyx.api.engine.Block;

/** A block whose clocks move only when a formula has to be evaluated, which in most rows none has. */
public final class Lanes {
    private final Block block;
    private final int size;
    private final double[] ones;
    private int cycle = 1;
    private int stateCycle = 1;
    private int blockCycle;
    private int blockStateCycle;
    private long modelMoves;
    private long allMoves;

    public Lanes(Block block) {
        this.block = block;
        this.size = block.size();
        this.ones = new double[size];
        Arrays.fill(ones, 1);
    }

    public int size() {
        return size;
    }

    public void moveTo(int newCycle, int newStateCycle) {
        cycle = newCycle;
        stateCycle = newStateCycle;
    }

    /** Moves the block too, whether or not a formula needs it, so that a long run can be interrupted. */
    public void beginCycle(int newCycle) {
        moveTo(newCycle, 1);
        block();
    }

    int cycle() {
        return cycle;
    }

    int stateCycle() {
        return stateCycle;
    }

    /** Returns a shared column of ones. */
    public double[] ones() {
        return ones;
    }

    /** Returns a count that grows whenever the block's columns of a level may have been written over. */
    long moves(Level level) {
        return level.followsState() ? allMoves : level.followsModel() ? modelMoves : 0;
    }

    /** Returns the block, with its clocks brought up to date. */
    Block block() {
        if (blockCycle != cycle || blockStateCycle != stateCycle) {
            block.moveTo(cycle, stateCycle);
            modelMoves += blockCycle == cycle ? 0 : 1;
            allMoves++;
            blockCycle = cycle;
            blockStateCycle = stateCycle;
        }
        return block;
    }
}
