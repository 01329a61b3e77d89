package dev.namo.geometry.grid;

/** Ends a search whose grid has grown past what memory should hold. The planner then tries no grid this fine. */
public final class GridTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    GridTooLargeException() {
        super("the grid is too large", null, false, false);
    }
}
