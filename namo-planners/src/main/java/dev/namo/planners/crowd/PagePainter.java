package dev.namo.planners.crowd;

import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Works out the costs on a page of a {@link CostGrid}. */
final class PagePainter {
    /** What a metre through any piece adds, and what each of its kilograms does. */
    private static final double SHOVING = 1.5;

    private static final double SHOVING_PER_KILOGRAM = 0.04;

    /** What a metre adds where an agent overlaps a wall by a cell. It keeps paths off corners. */
    private static final double SCRAPING = 1;

    /** How far from a node an agent may stand and still be on it, in cells. It covers the node's square. */
    private static final double SNAP = 0.71;

    /** What a metre adds on a side of a piece that a push would only drive against a wall. */
    private static final double WEDGING = 80;

    private static final int PROJECTIONS = 4;

    private final CostGrid grid;
    private final Scenery scenery;
    private final JamMarks marks;
    private final PushRoom pushRoom;
    private final double radius;
    private final Box box = new Box();
    private final Edges edges = new Edges();
    private final List<Piece> pieces = new ArrayList<>();
    private final double[] squaredClearances = new double[CostGrid.PAGE_NODES];
    private int left;
    private int right;
    private int bottom;
    private int top;

    PagePainter(CostGrid grid, Scenery scenery, JamMarks marks) {
        this.grid = grid;
        this.scenery = scenery;
        this.marks = marks;
        pushRoom = new PushRoom(scenery);
        radius = scenery.robot.radius();
    }

    /** Only a band along each wall is blocked. That is enough, since no search starts inside one and leaves it. */
    void drawWalls(CostGrid.Page page) {
        scenery.wallsNear(around(page), edges);
        Arrays.fill(squaredClearances, radius * radius);
        for (int e = 0; e < edges.size(); e++) {
            clip(
                    page,
                    box.reset(edges.ax(e), edges.ay(e))
                            .add(edges.bx(e), edges.by(e))
                            .pad(radius));
            for (int row = bottom; row <= top; row++) {
                for (int column = left; column <= right; column++) {
                    int place = CostGrid.placeInPage(column, row);
                    double squared = edges.distanceSquared(e, grid.xOfColumn(column), grid.yOfRow(row));
                    squaredClearances[place] = Math.min(squaredClearances[place], squared);
                }
            }
        }
        for (int place = 0; place < CostGrid.PAGE_NODES; place++) {
            double x = grid.xOfColumn(page.column + place % CostGrid.SIDE);
            double y = grid.yOfRow(page.row + place / CostGrid.SIDE);
            double overlap = (radius - Math.sqrt(squaredClearances[place])) / grid.cell;
            boolean free = scenery.bounds().contains(x, y) && (overlap <= 0 || (overlap <= SNAP && fitsNear(x, y)));
            page.wallCosts[place] = free ? (float) (1 + SCRAPING * overlap) : CostGrid.BLOCKED;
        }
    }

    /** Whether an agent that is pushed out of the walls ends near where it was. So a tight door is always open. */
    private boolean fitsNear(double startX, double startY) {
        double x = startX;
        double y = startY;
        double touching = 0.99 * radius * 0.99 * radius;
        for (int round = 0; round < PROJECTIONS; round++) {
            boolean fits = true;
            for (int e = 0; e < edges.size(); e++) {
                if (edges.distanceSquared(e, x, y) < touching) {
                    double t = edges.nearest(e, x, y);
                    double awayX = x - edges.x(e, t);
                    double awayY = y - edges.y(e, t);
                    double growth = radius / Planar.length(awayX, awayY) - 1;
                    x += growth * awayX;
                    y += growth * awayY;
                    fits = false;
                }
            }
            if (fits) {
                return Planar.length(x - startX, y - startY) <= SNAP * grid.cell;
            }
        }
        return false;
    }

    void drawFurniture(CostGrid.Page page) {
        System.arraycopy(page.wallCosts, 0, page.costs, 0, CostGrid.PAGE_NODES);
        scenery.piecesNear(around(page), pieces);
        for (int i = 0; i < pieces.size(); i++) {
            if (!pieces.get(i).immovable) {
                draw(page, pieces.get(i));
            }
        }
        for (int i = 0; i < marks.size(); i++) {
            draw(page, marks.get(i));
        }
    }

    /** The cost rises with the overlap, so that a path brushes a piece aside sooner than it goes through its middle. */
    private void draw(CostGrid.Page page, Piece piece) {
        double full = SHOVING + SHOVING_PER_KILOGRAM * piece.mass() + marks.penalty(piece);
        clip(page, box.around(piece.ring).pad(radius));
        for (int row = bottom; row <= top; row++) {
            for (int column = left; column <= right; column++) {
                double x = grid.xOfColumn(column);
                double y = grid.yOfRow(row);
                double overlap = radius - piece.distanceTo(x, y);
                if (overlap > 0) {
                    double cost = (full + wedging(piece, x, y, overlap)) * Math.min(1, overlap / radius);
                    addCost(page, column, row, cost);
                }
            }
        }
    }

    /** What a place on a piece's rim adds because the piece cannot give way to a push from there. */
    private double wedging(Piece piece, double x, double y, double overlap) {
        if (overlap > radius + grid.cell) {
            return 0;
        }
        double needed = overlap < radius / 2 ? overlap : pushRoom.enough();
        return WEDGING * Math.max(0, 1 - pushRoom.of(piece, piece.sideFacing(x, y)) / needed);
    }

    private void draw(CostGrid.Page page, JamMarks.Mark mark) {
        clip(page, box.reset(mark.place.x, mark.place.y).pad(radius));
        for (int row = bottom; row <= top; row++) {
            for (int column = left; column <= right; column++) {
                if (mark.place.distanceTo(grid.xOfColumn(column), grid.yOfRow(row)) < radius) {
                    addCost(page, column, row, mark.cost);
                }
            }
        }
    }

    /** The box of all that bears on a page. */
    private Box around(CostGrid.Page page) {
        return box.reset(grid.xOfColumn(page.column), grid.yOfRow(page.row))
                .add(grid.xOfColumn(page.column + CostGrid.SIDE - 1), grid.yOfRow(page.row + CostGrid.SIDE - 1))
                .pad(radius + grid.cell);
    }

    /** Sets the columns and rows of a page that lie in an area. */
    private void clip(CostGrid.Page page, Box area) {
        left = Math.max(page.column, grid.column(area.minX()));
        right = Math.min(page.column + CostGrid.SIDE - 1, grid.column(area.maxX()));
        bottom = Math.max(page.row, grid.row(area.minY()));
        top = Math.min(page.row + CostGrid.SIDE - 1, grid.row(area.maxY()));
    }

    /** The sum is rounded only as it is stored, since TeaVM has no arithmetic in floats. */
    private static void addCost(CostGrid.Page page, int column, int row, double cost) {
        int place = CostGrid.placeInPage(column, row);
        page.costs[place] = (float) (page.costs[place] + cost);
    }
}
