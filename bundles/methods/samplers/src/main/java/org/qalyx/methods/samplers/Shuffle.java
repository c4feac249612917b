package org.qalyx.methods.samplers;

/**
 * Random permutations of the numbers below a size, one for each key, computed a place at a time. A Feistel network
 * permutes a nearly square grid, and is applied again to what lands past the size (Black and Rogaway 2002).
 */
final class Shuffle {
    private static final int DOUBLE_ROUNDS = 2;

    private final int size;
    private final int rows;
    private final int columns;

    Shuffle(int size) {
        this.size = size;
        rows = (int) Math.ceil(Math.sqrt(size));
        columns = (size - 1) / rows + 1;
    }

    int size() {
        return size;
    }

    int place(int index, long key) {
        int row = index / columns;
        int column = index - row * columns;
        long place;
        do {
            for (long round = 0; round < DOUBLE_ROUNDS; round++) {
                row = turn(row, Hashes.of(key, (2 * round + 1) << 32 | column), rows);
                column = turn(column, Hashes.of(key, (2 * round + 2) << 32 | row), columns);
            }
            place = (long) row * columns + column;
        } while (place >= size);
        // The last turn makes every place exactly as likely, however small the grid, so means have no bias.
        return turn((int) place, Hashes.of(key, -2), size);
    }

    private static int turn(int value, long hash, int bound) {
        int turned = value - Hashes.below(hash, bound);
        return turned + (bound & (turned >> 31));
    }
}
