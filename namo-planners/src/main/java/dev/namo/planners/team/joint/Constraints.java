package dev.namo.planners.team.joint;

/**
 * The low level of {@link LaCam} at one configuration. It lists every way to fix the next tiles of no robot, then of
 * the first in the order of priority, then of the first two, and so on.
 *
 * <p>The paper searches a tree of these breadth first. A counter with one digit for each fixed robot lists the same,
 * and needs no queue.
 */
final class Constraints {
    private static final byte[] NO_DIGITS = {};

    /** For each robot that is fixed next, the index of its move. */
    private byte[] digits = NO_DIGITS;

    private boolean exhausted;

    boolean areExhausted() {
        return exhausted;
    }

    /**
     * The next tiles of the first few robots in an order.
     *
     * @param tiles where each robot stands
     * @param shuffle a number that is the same on every call, and decides which move is tried first
     */
    int[] next(TileGraph graph, int[] tiles, int[] order, int shuffle) {
        int[] fixed = new int[digits.length];
        boolean carry = true;
        for (int i = digits.length - 1; i >= 0; i--) {
            int here = tiles[order[i]];
            int moves = graph.degree(here) + 1;
            fixed[i] = tileOfMove(graph, here, (int) Math.floorMod(digits[i] + (long) shuffle + i, (long) moves));
            if (carry) {
                digits[i] = (byte) ((digits[i] + 1) % moves);
                carry = digits[i] == 0;
            }
        }
        if (carry) {
            exhausted = digits.length == tiles.length;
            digits = exhausted ? NO_DIGITS : new byte[digits.length + 1];
        }
        return fixed;
    }

    /** A tile's neighbours by an index, and after them the tile itself. */
    private static int tileOfMove(TileGraph graph, int here, int index) {
        int passed = 0;
        for (int direction = 0; direction < TileGraph.DIRECTIONS; direction++) {
            int neighbour = graph.neighbour(here, direction);
            if (neighbour == TileGraph.NONE) {
                continue;
            }
            if (passed == index) {
                return neighbour;
            }
            passed++;
        }
        return here;
    }
}
