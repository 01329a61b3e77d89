package dev.namo.geometry.collision;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.Arrays;

/**
 * The lines that the centre of a disc cannot cross: the walls' edges, and the shortest bridge between any two that it
 * cannot pass between. A loop of them separates two points if it crosses the segment between them an odd number of
 * times. One pass of union-find, which keeps each edge's parity to its root, finds such a loop if there is one.
 *
 * <p>The result is the owners on the first loop that separates the disc's start from a point, or none.
 */
final class Fence implements Task<Ints> {
    private static final int EDGES_IN_A_STEP = 32;
    private static final int PAIRS_IN_AN_EXPANSION = 32;

    private final Walls walls;
    private final Edges edges;
    private final MovingDisc disc;
    private final double scale;
    private final Point from;
    private final Point to;
    private final Box box;
    private final Edges linesInBox;
    private final Meter meter;
    private final int[] parent;
    private final boolean[] odd;
    private final Edges near = new Edges();
    private final Box around = new Box();

    /** The bridge that was measured last, as x and y of its end on each of the two edges. */
    private final double[] bridge = new double[4];

    private double bridgeSquared;

    /** The pairs of edges whose bridges joined two sets. They form a forest. */
    private final Ints joins = new Ints();

    private final Ints loop = new Ints();
    private int next;

    /**
     * A pass that has done nothing yet.
     *
     * @param scale the share of the disc's size that counts
     * @param linesInBox takes all the lines that meet the box
     */
    Fence(Walls walls, MovingDisc disc, double scale, Point to, Box box, Edges linesInBox, Meter meter) {
        this.walls = walls;
        this.edges = walls.edges();
        this.disc = disc;
        this.scale = scale;
        this.from = disc.start();
        this.to = to;
        this.box = box;
        this.linesInBox = linesInBox;
        this.meter = meter;
        parent = new int[edges.size()];
        Arrays.setAll(parent, i -> i);
        odd = new boolean[edges.size()];
    }

    @Override
    public Task<Ints> step() {
        int pairs = 0;
        int last = Math.min(edges.size(), next + EDGES_IN_A_STEP);
        while (next < last) {
            addBridgesOf(next++);
            pairs += near.size();
        }
        meter.expand(1 + pairs / PAIRS_IN_AN_EXPANSION);
        if (next < edges.size()) {
            return this;
        }
        walls.gather(box, linesInBox);
        return Task.done(loop);
    }

    private void addBridgesOf(int e) {
        around.reset(edges.ax(e), edges.ay(e)).add(edges.bx(e), edges.by(e)).pad(2 * disc.widest());
        near.truncate(0);
        walls.gatherNumbered(around, near);
        for (int n = 0; n < near.size(); n++) {
            int f = near.owner(n);
            if (f < e && isBridged(e, f)) {
                if (closesOddLoop(e, f) && loop.isEmpty()) {
                    noteLoop(e, f);
                }
                if (box.meets(bridge[0], bridge[1], bridge[2], bridge[3])) {
                    linesInBox.add(bridge[0], bridge[1], bridge[2], bridge[3], 0);
                }
            }
        }
    }

    private boolean isBridged(int e, int f) {
        int one = edges.owner(e);
        int other = edges.owner(f);
        if (!measure(e, f, scale * (disc.keeps(one) + disc.keeps(other)))) {
            return false;
        }
        double bare = scale * (disc.radius().applyAsDouble(one) + disc.radius().applyAsDouble(other));
        double fromStart = Planar.distanceSquared(bridge[0], bridge[1], bridge[2], bridge[3], from.x(), from.y());
        return bridgeSquared < bare * bare || fromStart > disc.leeway() * disc.leeway();
    }

    /** Finds the shortest bridge from one edge to another, and says whether it is shorter than a width. */
    private boolean measure(int e, int f, double width) {
        bridgeSquared = width * width;
        if (edges.crosses(f, edges.ax(e), edges.ay(e), edges.bx(e), edges.by(e))) {
            double before = Planar.side(edges.ax(f), edges.ay(f), edges.bx(f), edges.by(f), edges.ax(e), edges.ay(e));
            double after = Planar.side(edges.ax(f), edges.ay(f), edges.bx(f), edges.by(f), edges.bx(e), edges.by(e));
            double t = before / (before - after);
            shorten(edges.x(e, t), edges.y(e, t), f, 0);
        }
        shorten(edges.ax(e), edges.ay(e), f, 0);
        shorten(edges.bx(e), edges.by(e), f, 0);
        shorten(edges.ax(f), edges.ay(f), e, 2);
        shorten(edges.bx(f), edges.by(f), e, 2);
        return bridgeSquared < width * width;
    }

    private void shorten(double x, double y, int other, int end) {
        double squared = edges.distanceSquared(other, x, y);
        if (squared < bridgeSquared) {
            double t = Planar.nearest(edges.ax(other), edges.ay(other), edges.bx(other), edges.by(other), x, y);
            bridge[end] = x;
            bridge[end + 1] = y;
            bridge[2 - end] = edges.x(other, t);
            bridge[3 - end] = edges.y(other, t);
            bridgeSquared = squared;
        }
    }

    /** Joins two edges by the way from the first end of one, over the bridge, to the first end of the other. */
    private boolean closesOddLoop(int e, int f) {
        int rootE = root(e);
        int rootF = root(f);
        boolean parity = odd[e]
                ^ odd[f]
                ^ crosses(edges.ax(e), edges.ay(e), bridge[0], bridge[1])
                ^ crosses(bridge[0], bridge[1], bridge[2], bridge[3])
                ^ crosses(bridge[2], bridge[3], edges.ax(f), edges.ay(f));
        if (rootE == rootF) {
            return parity;
        }
        parent[Math.max(rootE, rootF)] = Math.min(rootE, rootF);
        odd[Math.max(rootE, rootF)] = parity;
        joins.add(e);
        joins.add(f);
        return false;
    }

    /** Notes the owners on the forest's path between two edges. It is what is left once all other leaves are pruned. */
    private void noteLoop(int e, int f) {
        int[] degree = new int[edges.size()];
        // An edge with one neighbour left has that one's number here.
        int[] neighbours = new int[edges.size()];
        for (int i = 0; i < joins.size(); i++) {
            degree[joins.get(i)]++;
            neighbours[joins.get(i)] ^= joins.get(i ^ 1);
        }
        for (int first = 0; first < degree.length; first++) {
            int leaf = first;
            while (degree[leaf] == 1 && leaf != e && leaf != f) {
                degree[leaf] = 0;
                degree[neighbours[leaf]]--;
                neighbours[neighbours[leaf]] ^= leaf;
                leaf = neighbours[leaf];
            }
        }
        for (int edge = 0; edge < degree.length; edge++) {
            if (degree[edge] > 0) {
                loop.include(edges.owner(edge));
            }
        }
    }

    private boolean crosses(double ax, double ay, double bx, double by) {
        return Planar.cross(from.x(), from.y(), to.x(), to.y(), ax, ay, bx, by);
    }

    /** An edge's root, which becomes its parent and that of all on the way. */
    private int root(int edge) {
        int root = edge;
        boolean parity = false;
        while (parent[root] != root) {
            parity ^= odd[root];
            root = parent[root];
        }
        int at = edge;
        while (at != root) {
            int next = parent[at];
            boolean own = odd[at];
            parent[at] = root;
            odd[at] = parity;
            parity ^= own;
            at = next;
        }
        return root;
    }
}
