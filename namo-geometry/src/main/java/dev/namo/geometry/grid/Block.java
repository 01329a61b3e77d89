package dev.namo.geometry.grid;

/** Sets of nodes in a square of 8 by 8, with one byte of a {@code long} for each row. */
final class Block {
    static final int SIDE = 8;

    private static final long LEFT = 0x0101010101010101L;
    private static final long RIGHT = LEFT << (SIDE - 1);
    private static final int TOP_ROW = SIDE * (SIDE - 1);

    private Block() {}

    /** The nodes of a page's rows in the block with a lower left node, whose column and row are multiples of 8. */
    static long of(long[] rows, int column, int row) {
        long nodes = 0;
        for (int y = 0; y < SIDE; y++) {
            nodes |= (rows[(row & (Long.SIZE - 1)) + y] >>> column & 0xFF) << (SIDE * y);
        }
        return nodes;
    }

    /** Some nodes with their neighbours. */
    static long widened(long nodes) {
        return nodes | nodes << SIDE | nodes >>> SIDE | (nodes & ~RIGHT) << 1 | (nodes & ~LEFT) >>> 1;
    }

    /** The nodes of a set that are connected to its first. */
    static long firstComponent(long nodes) {
        long component = nodes == -1 ? nodes : Long.lowestOneBit(nodes);
        for (long before = 0; component != before; component = widened(component) & nodes) {
            before = component;
        }
        return component;
    }

    /** The neighbours of some nodes in the next block in a direction: +x, +y, -x or -y. */
    static long beside(long nodes, int direction) {
        return switch (direction) {
            case 0 -> (nodes & RIGHT) >>> (SIDE - 1);
            case 1 -> nodes >>> TOP_ROW;
            case 2 -> (nodes & LEFT) << (SIDE - 1);
            default -> nodes << TOP_ROW;
        };
    }

    /** The mean column of some nodes. */
    static double meanColumn(long nodes) {
        int sum = Long.bitCount(nodes & 0xAAAAAAAAAAAAAAAAL)
                + 2 * Long.bitCount(nodes & 0xCCCCCCCCCCCCCCCCL)
                + 4 * Long.bitCount(nodes & 0xF0F0F0F0F0F0F0F0L);
        return (double) sum / Long.bitCount(nodes);
    }

    /** Their mean row. */
    static double meanRow(long nodes) {
        int sum = Long.bitCount(nodes & 0xFF00FF00FF00FF00L)
                + 2 * Long.bitCount(nodes & 0xFFFF0000FFFF0000L)
                + 4 * Long.bitCount(nodes & 0xFFFFFFFF00000000L);
        return (double) sum / Long.bitCount(nodes);
    }
}
