package dev.namo.planners.crowd;

import dev.namo.api.Bounds;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.LongIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a metre costs an agent at each node of a lattice: 1 on open floor, more under furniture, and infinity in a wall.
 * Nodes come in pages, which are drawn when they are first read and again after something on them has moved. A node is
 * named by its page's number and its place in that.
 */
final class CostGrid {
    static final int SHIFT = 4;
    static final int SIDE = 1 << SHIFT;
    static final int PAGE_NODES = SIDE * SIDE;
    static final float BLOCKED = Float.POSITIVE_INFINITY;

    /** The distance between nodes. */
    final double cell;

    private final Scenery scenery;
    private final Bounds bounds;
    private final PagePainter painter;
    private final LongIndex numbers = new LongIndex();
    private final List<Page> pages = new ArrayList<>();
    private final Box box = new Box();
    private @Nullable Page lastFound;
    private int version;
    private int pagesDrawn;

    /** A square of nodes. */
    static final class Page {
        final int number;
        final int column;
        final int row;
        final float[] wallCosts = new float[PAGE_NODES];
        final float[] costs = new float[PAGE_NODES];
        private boolean wallsStale = true;
        private boolean stale = true;

        private Page(int number, int column, int row) {
            this.number = number;
            this.column = column;
            this.row = row;
        }
    }

    CostGrid(Scenery scenery, JamMarks marks) {
        this.scenery = scenery;
        bounds = scenery.bounds();
        cell = scenery.robot.radius() / 2;
        painter = new PagePainter(this, scenery, marks);
        scenery.pieces().forEach(this::redraw);
    }

    /** A number that changes whenever a cost may have. */
    int version() {
        return version;
    }

    /** How often a page has been drawn, which is work that a budget must count. */
    int pagesDrawn() {
        return pagesDrawn;
    }

    /** Takes in the pieces that have moved by a good part of a cell. */
    void followFurniture() {
        List<Piece> pieces = scenery.pieces();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            double moved = piece.centre.distanceTo(piece.drawnCentre)
                    + piece.extent * Math.abs(piece.heading() - piece.drawnHeading);
            if (moved > cell / 4) {
                redraw(piece);
            }
        }
    }

    /** Takes in a piece that has come, gone or moved. */
    void redraw(Piece piece) {
        redraw(piece.drawnCentre, piece.extent, piece.immovable);
        redraw(piece.centre, piece.extent, piece.immovable);
        piece.drawnCentre.set(piece.centre);
        piece.drawnHeading = piece.heading();
    }

    /** Takes in a change to what lies within a disc. */
    void redraw(Vector centre, double radius, boolean wallsToo) {
        version++;
        box.reset(centre.x, centre.y).pad(radius + scenery.robot.radius() + 2 * cell);
        int right = column(Math.min(box.maxX(), bounds.maxX())) >> SHIFT;
        int top = row(Math.min(box.maxY(), bounds.maxY())) >> SHIFT;
        for (int row = row(Math.max(box.minY(), bounds.minY())) >> SHIFT; row <= top; row++) {
            for (int column = column(Math.max(box.minX(), bounds.minX())) >> SHIFT; column <= right; column++) {
                int number = numbers.indexOf(key(column, row));
                if (number >= 0) {
                    pages.get(number).stale = true;
                    pages.get(number).wallsStale |= wallsToo;
                }
            }
        }
    }

    /** The nearest column. */
    int column(double x) {
        return (int) Math.floor((x - bounds.minX()) / cell + 0.5);
    }

    /** The nearest row. */
    int row(double y) {
        return (int) Math.floor((y - bounds.minY()) / cell + 0.5);
    }

    double xOfColumn(int column) {
        return bounds.minX() + column * cell;
    }

    double yOfRow(int row) {
        return bounds.minY() + row * cell;
    }

    int columnOf(int node) {
        return pages.get(node / PAGE_NODES).column + (node & (SIDE - 1));
    }

    int rowOf(int node) {
        return pages.get(node / PAGE_NODES).row + (node >> SHIFT & (SIDE - 1));
    }

    double x(int node) {
        return xOfColumn(columnOf(node));
    }

    double y(int node) {
        return yOfRow(rowOf(node));
    }

    int node(int column, int row) {
        return pageAt(column, row).number * PAGE_NODES + placeInPage(column, row);
    }

    /** The node one step away. */
    int neighbour(int node, int right, int up) {
        int column = (node & (SIDE - 1)) + right;
        int row = (node >> SHIFT & (SIDE - 1)) + up;
        boolean samePage = ((column | row) & -SIDE) == 0;
        return samePage ? node + up * SIDE + right : node(columnOf(node) + right, rowOf(node) + up);
    }

    float cost(int node) {
        return drawnPageOf(node).costs[node & (PAGE_NODES - 1)];
    }

    Page drawnPageOf(int node) {
        return drawn(pages.get(node / PAGE_NODES));
    }

    float costAt(double x, double y) {
        int column = column(x);
        int row = row(y);
        return drawn(pageAt(column, row)).costs[placeInPage(column, row)];
    }

    /** Whether no furniture and no jam lies on a node. */
    boolean isClear(int node) {
        return cost(node) == pages.get(node / PAGE_NODES).wallCosts[node & (PAGE_NODES - 1)];
    }

    /** Whether the straight way from a place to another costs no more than a limit. */
    boolean isLineWithin(Vector from, double toX, double toY, double limit) {
        double length = Planar.length(toX - from.x, toY - from.y);
        int samples = 1 + (int) (length / cell);
        double stepX = (toX - from.x) / samples;
        double stepY = (toY - from.y) / samples;
        double spare = (limit - length) * samples / length;
        for (int i = 1; i <= samples && spare >= 0; i++) {
            spare -= costAt(from.x + i * stepX, from.y + i * stepY) - 1;
        }
        return spare >= 0;
    }

    private Page drawn(Page page) {
        if (page.stale) {
            if (page.wallsStale) {
                painter.drawWalls(page);
            }
            painter.drawFurniture(page);
            page.stale = false;
            page.wallsStale = false;
            pagesDrawn++;
        }
        return page;
    }

    private Page pageAt(int column, int row) {
        Page page = lastFound;
        if (page == null || page.column != (column & -SIDE) || page.row != (row & -SIDE)) {
            int number = numbers.put(key(column >> SHIFT, row >> SHIFT));
            if (number == pages.size()) {
                pages.add(new Page(number, column & -SIDE, row & -SIDE));
            }
            page = pages.get(number);
            lastFound = page;
        }
        return page;
    }

    static int placeInPage(int column, int row) {
        return (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1));
    }

    private static long key(int column, int row) {
        return (long) row << Integer.SIZE | (column & 0xffffffffL);
    }
}
