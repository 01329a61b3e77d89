package dev.namo.examples.bench;

import com.badlogic.gdx.ai.pfa.Connection;
import com.badlogic.gdx.ai.pfa.DefaultGraphPath;
import com.badlogic.gdx.ai.pfa.GraphPath;
import com.badlogic.gdx.ai.pfa.indexed.IndexedAStarPathFinder;
import com.badlogic.gdx.ai.pfa.indexed.IndexedGraph;
import com.badlogic.gdx.utils.Array;
import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.path.Workspace;
import dev.namo.planners.search.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * gdx-ai's {@link IndexedAStarPathFinder} on the grid that our planners start with, without the furniture: eight
 * neighbours, no corner cut, the octile heuristic, and every connection built beforehand.
 */
final class PlainPathfinder {
    private static final float DIAGONAL = (float) Math.sqrt(2);

    private final List<Cell> cells = new ArrayList<>();
    private final GraphPath<Cell> path = new DefaultGraphPath<>();
    private final IndexedAStarPathFinder<Cell> finder;
    private final Cell goal;

    private static final class Cell {
        private final Array<Connection<Cell>> connections = new Array<>(8);
        private final int index;
        private final int column;
        private final int row;

        Cell(int index, long node) {
            this.index = index;
            this.column = Node.column(node);
            this.row = Node.row(node);
        }
    }

    private record Link(Cell getFromNode, Cell getToNode, float getCost) implements Connection<Cell> {}

    PlainPathfinder(Problem problem) {
        World empty = problem.world();
        for (Obstacle movable : problem.world().movables()) {
            empty = empty.without(movable.id());
        }
        Workspace workspace = new Workspace(
                problem.toBuilder().world(empty).build(),
                Level.of(problem, 0).grid(),
                Budget.unlimited().start());
        Map<Long, Cell> byNode = connect(workspace.grid(), nodeAt(workspace, problem.start()));
        Point end = problem.goal().orElseThrow().position();
        Cell last = byNode.get(nodeAt(workspace, Pose.of(end.x(), end.y())));
        if (last == null) {
            throw new IllegalArgumentException("the first grid has no plain path to " + end);
        }
        goal = last;
        finder = new IndexedAStarPathFinder<>(new Graph());
    }

    /** Runs the query, and gives the number of cells on its path. */
    int findPath() {
        path.clear();
        finder.searchNodePath(cells.get(0), goal, PlainPathfinder::octile, path);
        return path.getCount();
    }

    private static float octile(Cell from, Cell to) {
        int x = Math.abs(from.column - to.column);
        int y = Math.abs(from.row - to.row);
        return Math.max(x, y) + (DIAGONAL - 1) * Math.min(x, y);
    }

    private static long nodeAt(Workspace workspace, Pose pose) {
        return workspace.anchors().free(pose).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the first grid has no free node near " + pose))
                .node();
    }

    private Map<Long, Cell> connect(Grid grid, long start) {
        if (grid.lattice().layers() > 1) {
            throw new IllegalArgumentException("plain pathfinding needs a disc robot");
        }
        Map<Long, Cell> byNode = new HashMap<>();
        cellAt(start, byNode);
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            for (int way = 0; way < 9; way++) {
                int column = cell.column + way % 3 - 1;
                int row = cell.row + way / 3 - 1;
                if (way != 4
                        && grid.isFree(Node.of(column, row, 0))
                        && grid.isFree(Node.of(column, cell.row, 0))
                        && grid.isFree(Node.of(cell.column, row, 0))) {
                    Cell next = cellAt(Node.of(column, row, 0), byNode);
                    cell.connections.add(new Link(cell, next, octile(cell, next)));
                }
            }
        }
        return byNode;
    }

    private Cell cellAt(long node, Map<Long, Cell> byNode) {
        return byNode.computeIfAbsent(node, unused -> {
            cells.add(new Cell(cells.size(), node));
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
