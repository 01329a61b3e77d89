package dev.namo.examples.bench;

import com.badlogic.gdx.ai.pfa.Connection;
import com.badlogic.gdx.ai.pfa.indexed.IndexedGraph;
import com.badlogic.gdx.utils.Array;
import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The baseline's graph for gdx-ai: cells as wide as a chaser's radius, with eight neighbours and no corner cut. Walls
 * and furniture are grown by that radius, and a cell under furniture costs by its mass, as in the crowd's field.
 */
final class ShovingGrid implements IndexedGraph<ShovingGrid.Cell> {
    /** A cell is open at this share of the radius from a wall, so that no door is lost between two cells. */
    private static final double LEAST_CLEARANCE = 0.55;

    /** What a metre under furniture adds. These did better than twice as much, and than a flat cost. */
    private static final double SHOVING = 1.5;

    private static final double SHOVING_PER_KILOGRAM = 0.04;

    private static final int MOST_CELLS = 20_000_000;

    private final Bounds bounds;
    private final double side;
    private final int columns;
    private final int rows;
    private final @Nullable Cell[] cells;
    private final List<Cell> furnished = new ArrayList<>();

    /** A square of the floor. */
    static final class Cell {
        final double x;
        final double y;

        private final int index;
        private @Nullable Array<Connection<Cell>> connections;
        private boolean blocked;
        private float wallCost = 1;
        private float furnitureCost;

        private Cell(int index, double x, double y) {
            this.index = index;
            this.x = x;
            this.y = y;
        }

        float distanceTo(Cell other) {
            return (float) Planar.length(other.x - x, other.y - y);
        }
    }

    private record Link(Cell getFromNode, Cell getToNode, float length) implements Connection<Cell> {
        @Override
        public float getCost() {
            return length * (getToNode.wallCost + getToNode.furnitureCost);
        }
    }

    ShovingGrid(ChaseArena arena) {
        bounds = arena.level.world().bounds();
        side = arena.level.radius();
        if (bounds.width() / side * bounds.height() / side > MOST_CELLS) {
            throw new IllegalArgumentException("the floor has more than " + MOST_CELLS + " of the baseline's cells");
        }
        columns = (int) (bounds.width() / side) + 2;
        rows = (int) (bounds.height() / side) + 2;
        cells = new Cell[columns * rows];
        Edges walls = arena.walls;
        for (int i = 0; i < walls.size(); i++) {
            int edge = i;
            Box box = new Box().reset(walls.ax(i), walls.ay(i)).add(walls.bx(i), walls.by(i));
            forCellsNear(box, cell -> addWall(cell, Math.sqrt(walls.distanceSquared(edge, cell.x, cell.y))));
        }
    }

    private void addWall(Cell cell, double distance) {
        cell.blocked |= distance < LEAST_CLEARANCE * side;
        cell.wallCost = Math.max(cell.wallCost, (float) (1 + 2 * (1 - distance / side)));
    }

    /** Prices the cells for the movables where they are now. */
    void furnish(List<Obstacle> movables) {
        furnished.forEach(cell -> cell.furnitureCost = 0);
        furnished.clear();
        for (Obstacle piece : movables) {
            double[] ring = Planar.placed(Planar.flatten(piece.shape().outline()), piece.pose());
            forCellsNear(new Box().around(ring), cell -> {
                double distance = Planar.contains(ring, cell.x, cell.y) ? 0 : Planar.distance(ring, cell.x, cell.y);
                if (piece.isStuck()) {
                    addWall(cell, distance);
                } else if (distance < side) {
                    cell.furnitureCost +=
                            (float) ((SHOVING + SHOVING_PER_KILOGRAM * piece.mass()) * (1 - distance / side));
                    furnished.add(cell);
                }
            });
        }
    }

    private void forCellsNear(Box box, Consumer<Cell> action) {
        box.pad(side);
        for (int row = row(box.minY()); row <= row(box.maxY()); row++) {
            for (int column = column(box.minX()); column <= column(box.maxX()); column++) {
                action.accept(cell(column, row));
            }
        }
    }

    /** The open cell that is nearest to a place, if one is next to it. */
    @Nullable
    Cell nearest(Point place) {
        Cell[] best = new Cell[1];
        forCellsNear(new Box().reset(place.x(), place.y()), cell -> {
            if (!cell.blocked && (best[0] == null || distance(cell, place) < distance(best[0], place))) {
                best[0] = cell;
            }
        });
        return best[0];
    }

    static double distance(Cell cell, Point place) {
        return Planar.length(cell.x - place.x(), cell.y - place.y());
    }

    /** Whether a straight line meets no wall, and no more than brushes furniture. */
    boolean isInSight(Point from, double x, double y) {
        int samples = 1 + (int) (2 * Planar.length(x - from.x(), y - from.y()) / side);
        for (int i = 1; i <= samples; i++) {
            double share = (double) i / samples;
            Cell cell = cell(column(from.x() + share * (x - from.x())), row(from.y() + share * (y - from.y())));
            if (cell.blocked || cell.furnitureCost > 1) {
                return false;
            }
        }
        return true;
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) Math.round((x - bounds.minX()) / side)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) Math.round((y - bounds.minY()) / side)));
    }

    private Cell cell(int column, int row) {
        int index = row * columns + column;
        Cell cell = cells[index];
        if (cell == null) {
            cell = new Cell(index, bounds.minX() + column * side, bounds.minY() + row * side);
            cells[index] = cell;
        }
        return cell;
    }

    private boolean isOpen(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows && !cell(column, row).blocked;
    }

    @Override
    public Array<Connection<Cell>> getConnections(Cell cell) {
        if (cell.connections == null) {
            cell.connections = new Array<>(8);
            int column = cell.index % columns;
            int row = cell.index / columns;
            for (int way = 0; way < 9; way++) {
                int nextColumn = column + way % 3 - 1;
                int nextRow = row + way / 3 - 1;
                if (way != 4 && isOpen(nextColumn, nextRow) && isOpen(nextColumn, row) && isOpen(column, nextRow)) {
                    Cell next = cell(nextColumn, nextRow);
                    cell.connections.add(new Link(cell, next, cell.distanceTo(next)));
                }
            }
        }
        return cell.connections;
    }

    @Override
    public int getIndex(Cell cell) {
        return cell.index;
    }

    @Override
    public int getNodeCount() {
        return cells.length;
    }
}
