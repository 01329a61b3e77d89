package dev.namo.geometry.collision;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import java.util.Arrays;

/**
 * The lines that the centre of a disc cannot cross: the walls' edges, and the shortest bridge between any two that are
 * less than a diameter apart. A loop of them separates two points if it crosses the segment between them an odd number
 * of times. One pass of union-find, which keeps each edge's parity to its root, finds such a loop if there is one.
 */
final class Fence {
    private final Walls walls;
    private final Edges edges;
    private final double diameter;
    private final Point from;
    private final Point to;
    private final int[] parent;
    private final boolean[] odd;

    /** The ends of the bridge last measured, and its squared length. */
    private final double[] bridge = new double[5];

    Fence(Walls walls, double radius, Point from, Point to) {
        this.walls = walls;
        this.edges = walls.edges();
        this.diameter = 2 * radius;
        this.from = from;
        this.to = to;
        parent = new int[edges.size()];
        Arrays.setAll(parent, i -> i);
        odd = new boolean[edges.size()];
    }

    /** Whether a loop separates the points. If so, the list has all the lines of such loops that meet a box. */
    boolean separates(Box box, Edges linesInBox, Meter meter) {
        Edges near = new Edges();
        Box around = new Box();
        boolean separates = false;
        for (int e = 0; e < edges.size(); e++) {
            if (e % 64 == 0) {
                meter.check();
            }
            around.reset(edges.ax(e), edges.ay(e)).add(edges.bx(e), edges.by(e)).pad(diameter);
            near.truncate(0);
            walls.gatherNumbered(around, near);
            for (int n = 0; n < near.size(); n++) {
                int f = near.owner(n);
                if (f < e && measure(e, f)) {
                    separates |= closesOddLoop(e, f);
                    if (box.meets(bridge[0], bridge[1], bridge[2], bridge[3])) {
                        linesInBox.add(bridge[0], bridge[1], bridge[2], bridge[3], 0);
                    }
                }
            }
        }
        walls.gather(box, linesInBox);
        return separates;
    }

    /** Finds the shortest bridge from one edge to another, and says whether it is shorter than the diameter. */
    private boolean measure(int e, int f) {
        bridge[4] = diameter * diameter;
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
        return bridge[4] < diameter * diameter;
    }

    private void shorten(double x, double y, int other, int end) {
        double squared = edges.distanceSquared(other, x, y);
        if (squared < bridge[4]) {
            double t = Planar.nearest(edges.ax(other), edges.ay(other), edges.bx(other), edges.by(other), x, y);
            bridge[end] = x;
            bridge[end + 1] = y;
            bridge[2 - end] = edges.x(other, t);
            bridge[3 - end] = edges.y(other, t);
            bridge[4] = squared;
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
        return false;
    }

    private boolean crosses(double ax, double ay, double bx, double by) {
        return Planar.cross(from.x(), from.y(), to.x(), to.y(), ax, ay, bx, by);
    }

    /** An edge's root, which becomes its parent and that of all on the way. */
    private int root(int edge) {
        int root = edge;
        boolean parity = false;
        for (; parent[root] != root; root = parent[root]) {
            parity ^= odd[root];
        }
        for (int at = edge; at != root; ) {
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
