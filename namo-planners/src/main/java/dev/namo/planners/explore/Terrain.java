package dev.namo.planners.explore;

import dev.namo.api.Bounds;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Frontier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * A flat copy of a workspace's free nodes, for exact distances to all of them. The paper's many searches share these:
 * one field gives every c1, and another is the heuristic for every c3. Distances are in seventieths of a cell.
 */
final class Terrain {
    static final int FAR = Integer.MAX_VALUE / 2;

    private static final int STRAIGHT = 70;
    private static final int DIAGONAL = 99;
    private static final int CHECK_EVERY = 4096;

    private final FreeFloor workspace;
    private final Lattice lattice;
    private final double margin;
    private final int columns;
    private final int rows;
    private final boolean[] free;
    private final Frontier frontier = new Frontier();
    private final IntArrayList touched = new IntArrayList();
    private int[] walked = {};

    /** A node next to an exact pose, and the distance between them. */
    record Tie(int node, int length) {}

    /** An open list. */
    private interface Sink {
        void push(int distance, int node);
    }

    Terrain(FreeFloor workspace) {
        this.workspace = workspace;
        lattice = workspace.lattice();
        margin = workspace.problem().robot().radius() + 3 * lattice.cell();
        Bounds bounds = workspace.problem().world().bounds();
        // A blocked rim spares the searches any test of the edges.
        columns = (int) Math.ceil(bounds.width() / lattice.cell()) + 2;
        rows = (int) Math.ceil(bounds.height() / lattice.cell()) + 2;
        free = new boolean[columns * rows * lattice.layers()];
        copyGrid();
    }

    /** Reads the grid a tile at a time, which is far faster than by nodes. */
    private void copyGrid() {
        for (int layer = 0; layer < lattice.layers(); layer++) {
            for (int bottom = 0; bottom < rows - 2; bottom += Long.SIZE) {
                for (int left = 0; left < columns - 2; left += Long.SIZE) {
                    workspace.meter().check();
                    long[] tile = workspace.grid().free(Node.of(left, bottom, layer));
                    for (int y = 0; y < Math.min(Long.SIZE, rows - 2 - bottom); y++) {
                        int first = (layer * rows + bottom + y + 1) * columns + left + 1;
                        for (int x = 0; x < Math.min(Long.SIZE, columns - 2 - left); x++) {
                            free[first + x] = (tile[y] >>> x & 1) != 0;
                        }
                    }
                }
            }
        }
    }

    /** Copies the grid again around a shape that has come or gone. */
    void refresh(Bounds shape) {
        forNodesAround(shape, node -> free[node] = workspace.grid().isFree(onGrid(node)));
    }

    void forNodesAround(Bounds shape, IntConsumer action) {
        int left = Math.max(1, (int) lattice.column(shape.minX() - margin) + 1);
        int right = Math.min(columns - 2, (int) lattice.column(shape.maxX() + margin) + 1);
        int bottom = Math.max(1, (int) lattice.row(shape.minY() - margin) + 1);
        int top = Math.min(rows - 2, (int) lattice.row(shape.maxY() + margin) + 1);
        for (int layer = 0; layer < lattice.layers(); layer++) {
            for (int row = bottom; row <= top; row++) {
                for (int column = left; column <= right; column++) {
                    action.accept((layer * rows + row) * columns + column);
                }
            }
        }
    }

    long onGrid(int node) {
        int line = node / columns;
        return Node.of(node - line * columns - 1, line % rows - 1, line / rows);
    }

    /** The node in the middle of a cell of the floor, which are numbered row by row. */
    int nodeOf(int cell, double heading) {
        return (lattice.layerAt(heading) * rows + cell / (columns - 2) + 1) * columns + cell % (columns - 2) + 1;
    }

    /** The robot's pose at a node. A robot that need not turn keeps a heading. */
    Pose pose(int node, double heading) {
        Pose pose = lattice.pose(onGrid(node));
        return lattice.layers() == 1 ? pose.withHeading(heading) : pose;
    }

    double metres(int distance) {
        return distance >= FAR ? Double.POSITIVE_INFINITY : distance * lattice.cell() / STRAIGHT;
    }

    /** The free nodes among the nearest {@code 2 * rings} columns and rows. */
    List<Tie> ties(Pose pose, int rings) {
        List<Tie> ties = new ArrayList<>(4);
        double x = lattice.column(pose.x()) + 1;
        double y = lattice.row(pose.y()) + 1;
        int layer = lattice.layers() == 1 ? 0 : lattice.layerAt(pose.heading());
        for (int row = Math.max(0, (int) y + 1 - rings); row <= Math.min(rows - 1, (int) y + rings); row++) {
            for (int at = Math.max(0, (int) x + 1 - rings); at <= Math.min(columns - 1, (int) x + rings); at++) {
                int node = (layer * rows + row) * columns + at;
                if (free[node]) {
                    ties.add(new Tie(node, (int) Math.ceil(STRAIGHT * Planar.length(at - x, row - y))));
                }
            }
        }
        return ties;
    }

    /** Ties for a pose that may be in a tight spot, so that they reach farther and are swept exactly. */
    List<Tie> sweptTies(Pose pose) {
        List<Tie> ties = ties(pose, 2);
        ties.removeIf(tie -> !isSwept(tie, pose));
        return ties;
    }

    private boolean isSwept(Tie tie, Pose pose) {
        return workspace.collider().isFree(pose, pose(tie.node(), pose.heading()));
    }

    /** A field's value at a pose, in metres. */
    double read(int[] field, Pose pose) {
        int least = FAR;
        for (Tie tie : ties(pose, 1)) {
            least = Math.min(least, field[tie.node()] + tie.length());
        }
        return metres(least);
    }

    /** The distance of every node from some ties. */
    int[] field(List<Tie> sources) {
        return flood(unreached(), new Wavefront(STRAIGHT), sources);
    }

    /** A field after a shape has gone. Only the nodes that have come nearer are visited. */
    int[] fieldWithout(int[] before, Bounds shape, List<Tie> sources) {
        Wavefront front = new Wavefront(STRAIGHT);
        forNodesAround(shape, node -> {
            if (before[node] < FAR) {
                front.seed(before[node], node);
            }
        });
        workspace.meter().check();
        return flood(before.clone(), front, sources);
    }

    private int[] unreached() {
        workspace.meter().check();
        int[] field = new int[free.length];
        Arrays.fill(field, FAR);
        return field;
    }

    private int[] flood(int[] field, Wavefront front, List<Tie> sources) {
        for (Tie tie : sources) {
            relax(field, tie.node(), tie.length(), front::seed);
        }
        Sink onward = front::push;
        while (!front.isEmpty()) {
            workspace.meter().check();
            LongArrayList band = front.take();
            for (int i = 0; i < band.size(); i++) {
                int node = Wavefront.node(band.get(i));
                if (Wavefront.distance(band.get(i)) == field[node]) {
                    spread(field, node, onward);
                }
            }
        }
        return field;
    }

    /**
     * A*: the metres from a pose to the goal, or a number no less than {@code limit} that they are no less than.
     *
     * @param ahead the distances to the goal with fewer obstacles than there are now
     */
    double search(Pose from, Pose goal, List<Tie> ends, int[] ahead, double limit) {
        walked = walked.length == 0 ? unreached() : walked;
        touched.each(node -> walked[node] = FAR);
        touched.clear();
        frontier.clear();
        List<Tie> open = ends.stream().filter(tie -> isSwept(tie, goal)).toList();
        Sink onward = (distance, node) -> {
            touched.add(node);
            if (ahead[node] < FAR) {
                // Less than one unit, which breaks the ties of an open floor toward the goal and changes no result.
                frontier.push(distance + ahead[node] + ahead[node] / (ahead[node] + 1e4), node);
            }
        };
        ties(from, 1).forEach(tie -> relax(walked, tie.node(), tie.length(), onward));
        int best = FAR;
        for (int popped = 0; !frontier.isEmpty() && !open.isEmpty(); popped++) {
            if (popped % CHECK_EVERY == 0) {
                workspace.meter().check();
            }
            int node = frontier.pop();
            int least = walked[node] + ahead[node];
            if (least >= best || metres(least) >= limit) {
                return metres(Math.min(least, best));
            }
            for (int i = 0; ahead[node] <= 2 * DIAGONAL && i < open.size(); i++) {
                if (open.get(i).node() == node) {
                    best = Math.min(best, walked[node] + open.get(i).length());
                }
            }
            spread(walked, node, onward);
        }
        return metres(best);
    }

    /** Lowers the distances of a node's neighbours, and hands on those that changed. No move cuts a corner. */
    private void spread(int[] field, int node, Sink lowered) {
        int straight = field[node] + STRAIGHT;
        int diagonal = field[node] + DIAGONAL;
        for (int side = -1; side <= 1; side += 2) {
            int row = node + side * columns;
            relax(field, node + side, straight, lowered);
            if (free[row]) {
                relax(field, row, straight, lowered);
                if (free[node - 1]) {
                    relax(field, row - 1, diagonal, lowered);
                }
                if (free[node + 1]) {
                    relax(field, row + 1, diagonal, lowered);
                }
            }
            if (lattice.layers() > 1) {
                relax(field, Math.floorMod(node + side * columns * rows, free.length), straight, lowered);
            }
        }
    }

    private void relax(int[] field, int node, int distance, Sink lowered) {
        if (distance < field[node] && free[node]) {
            field[node] = distance;
            lowered.push(distance, node);
        }
    }
}
