package dev.namo.geometry.grid;

/** Which nodes of a plane are free, 64 at a time along either axis. Far enough out, none is. */
interface BitPlane {
    /** The nodes of a row from a column on, which is a multiple of 64. */
    long row(int row, int firstColumn);

    /** The nodes of a column from a row on, which is a multiple of 64. */
    long column(int column, int firstRow);

    default boolean isFree(int column, int row) {
        return (row(row, column & -Long.SIZE) >>> column & 1) != 0;
    }
}
