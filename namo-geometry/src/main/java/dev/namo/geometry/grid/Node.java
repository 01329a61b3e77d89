package dev.namo.geometry.grid;

/** A node's column, row and layer, packed in a {@code long}. Columns and rows may lie a little outside the grid. */
public final class Node {
    private static final int BITS = 28;
    private static final int MASK = (1 << BITS) - 1;
    private static final int BIAS = 1 << (BITS - 1);
    private static final long IN_PAGE = (long) (Long.SIZE - 1) << BITS | (Long.SIZE - 1);

    private Node() {}

    /** The node at a column and a row of a layer. */
    public static long of(int column, int row, int layer) {
        return (long) layer << (2 * BITS) | (long) ((row + BIAS) & MASK) << BITS | ((column + BIAS) & MASK);
    }

    /** A node's column. */
    public static int column(long node) {
        return ((int) node & MASK) - BIAS;
    }

    /** A node's row. */
    public static int row(long node) {
        return ((int) (node >>> BITS) & MASK) - BIAS;
    }

    /** A node's layer. */
    public static int layer(long node) {
        return (int) (node >>> (2 * BITS));
    }

    /** The lower left node of a node's page, by which the page is known. */
    static long corner(long node) {
        return node & ~IN_PAGE;
    }
}
