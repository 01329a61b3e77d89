package dev.namo.examples.bench;

import com.badlogic.gdx.ai.pfa.Connection;
import com.badlogic.gdx.ai.pfa.DefaultGraphPath;
import com.badlogic.gdx.ai.pfa.GraphPath;
import com.badlogic.gdx.ai.pfa.indexed.IndexedAStarPathFinder;
import com.badlogic.gdx.ai.pfa.indexed.IndexedGraph;
import com.badlogic.gdx.utils.Array;
import dev.namo.api.OccupancyMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/**
 * gdx-ai's {@link IndexedAStarPathFinder} as a game would set it up: eight neighbours, no corner cut, the octile
 * heuristic, and every connection built beforehand.
 */
final class PlainPathfinder {
    private static final float DIAGONAL = (float) Math.sqrt(2);

    private final List<Cell> cells = new ArrayList<>();
    private final Map<Place, Cell> byPlace =
            new TreeMap<>(Comparator.comparingInt(Place::row).thenComparingInt(Place::column));
    private final GraphPath<Cell> path = new DefaultGraphPath<>();
    private final IndexedAStarPathFinder<Cell> finder;

    /** A column and a row. */
    record Place(int column, int row) {}

    private static final class Cell {
        private final Array<Connection<Cell>> connections = new Array<>(8);
        private final int index;
        private final int column;
        private final int row;

        Cell(int index, Place place) {
            this.index = index;
            this.column = place.column();
            this.row = place.row();
        }
    }

    private record Link(Cell getFromNode, Cell getToNode, float getCost) implements Connection<Cell> {}

    /** A pathfinder for the cells that can be reached from some places. */
    PlainPathfinder(OccupancyMap.Cells floor, List<Place> starts) {
        this(floor, starts, place -> 0);
    }

    /** The same, with what it costs to enter each place on top of the move's length. */
    PlainPathfinder(OccupancyMap.Cells floor, List<Place> starts, ToDoubleFunction<Place> surcharge) {
        starts.forEach(this::cellAt);
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            for (int way = 0; way < 9; way++) {
                int column = cell.column + way % 3 - 1;
                int row = cell.row + way / 3 - 1;
                if (way != 4
                        && !floor.isBlocked(column, row)
                        && !floor.isBlocked(column, cell.row)
                        && !floor.isBlocked(cell.column, row)) {
                    Cell next = cellAt(new Place(column, row));
                    float extra = (float) surcharge.applyAsDouble(new Place(column, row));
                    cell.connections.add(new Link(cell, next, octile(cell, next) + extra));
                }
            }
        }
        finder = new IndexedAStarPathFinder<>(new Graph());
    }

    /** A query, which gives the length of its path in cells each time that it is run. */
    DoubleSupplier query(Place from, Place to) {
        Cell start = byPlace.get(from);
        Cell goal = byPlace.get(to);
        if (start == null || goal == null) {
            throw new IllegalArgumentException("there is no plain path from " + from + " to " + to);
        }
        return () -> {
            path.clear();
            finder.searchNodePath(start, goal, PlainPathfinder::octile, path);
            double length = 0;
            for (int i = 1; i < path.getCount(); i++) {
                length += octile(path.get(i - 1), path.get(i));
            }
            return length;
        };
    }

    private static float octile(Cell from, Cell to) {
        int x = Math.abs(from.column - to.column);
        int y = Math.abs(from.row - to.row);
        return Math.max(x, y) + (DIAGONAL - 1) * Math.min(x, y);
    }

    private Cell cellAt(Place place) {
        return byPlace.computeIfAbsent(place, unused -> {
            cells.add(new Cell(cells.size(), place));
            return cells.get(cells.size() - 1);
        });
    }

    private final class Graph implements IndexedGraph<Cell> {
        @Override
        public Array<Connection<Cell>> getConnections(Cell cell) {
            return cell.connections;
        }

        @Override
        public int getIndex(Cell cell) {
            return cell.index;
        }

        @Override
        public int getNodeCount() {
            return cells.size();
        }
    }
}
