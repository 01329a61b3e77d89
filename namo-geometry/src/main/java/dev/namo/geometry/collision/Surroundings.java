package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.geometry.search.Ints;

/** The edges of the walls and the standing movables around a body, and what it meets among them. One thread uses it. */
final class Surroundings {
    private final Walls walls;
    private final Layout layout;
    private final Sweep sweep = new Sweep();
    private final Edges edges = new Edges();
    private final Edges ofOne = new Edges();
    private final Box box = new Box();
    private final Ints nearby = new Ints();

    Surroundings(Walls walls, Layout layout) {
        this.walls = walls;
        this.layout = layout;
    }

    /** Takes up all that a body, with a gap all round, could meet on a track. */
    Surroundings around(Body body, double gap, Track track) {
        sweep.cover(body, gap, track, box);
        return gather();
    }

    private Surroundings gather() {
        edges.truncate(0);
        walls.gather(box, edges);
        layout.near(box, nearby);
        for (int n = 0; n < nearby.size(); n++) {
            double[] ring = layout.ring(nearby.get(n));
            for (int i = 0; i < ring.length; i += 2) {
                int j = Planar.next(ring, i);
                if (box.meets(ring[i], ring[i + 1], ring[j], ring[j + 1])) {
                    edges.add(ring[i], ring[i + 1], ring[j], ring[j + 1], nearby.get(n));
                }
            }
        }
        return this;
    }

    /** The edges within a distance of a point, and perhaps some more. */
    Edges near(double x, double y, double distance) {
        box.reset(x, y).pad(distance);
        return gather().edges;
    }

    /** What the body meets among the edges that were taken up. */
    int hit(Body body, double gap, Track track) {
        return sweep.hit(body, gap, track, edges);
    }

    /** Whether a body meets one owner's share of them. */
    boolean hits(Body body, Track track, int owner) {
        ofOne.select(edges, owner);
        return sweep.hit(body, 0, track, ofOne) != Collider.NOTHING;
    }

    /** Leaves out an owner's edges. */
    void drop(int owner) {
        edges.removeOwner(owner);
    }

    /** What a body overlaps where it stands, other than some owners. It also finds one wholly inside another. */
    int overlap(Body body, Pose pose, Ints except) {
        Track still = Track.linear(pose, pose);
        around(body, 0, still);
        for (int i = 0; i < except.size(); i++) {
            drop(except.get(i));
        }
        int owner = hit(body, 0, still);
        if (owner != Collider.NOTHING) {
            return owner;
        }
        double[] core = Planar.placed(body.core(), pose);
        for (int e = 0; e < edges.size(); e++) {
            if (Planar.contains(core, edges.ax(e), edges.ay(e))) {
                return edges.owner(e);
            }
        }
        for (int n = 0; n < nearby.size(); n++) {
            if (!except.contains(nearby.get(n)) && Planar.contains(layout.ring(nearby.get(n)), core[0], core[1])) {
                return nearby.get(n);
            }
        }
        owner = walls.ownerAt(core[0], core[1]);
        return except.contains(owner) ? Collider.NOTHING : owner;
    }

    /** How far a body's outline must be moved inwards, up to a limit, to be clear of an owner's. */
    double depth(Body body, Pose pose, int owner, double limit) {
        Track still = Track.linear(pose, pose);
        around(body, 0, still);
        if (!hits(body, still, owner)) {
            return 0;
        }
        double low = 0;
        double high = limit;
        while (high - low > Collider.DEPTH_PRECISION) {
            double middle = (low + high) / 2;
            if (hits(body.thinner(middle), still, owner)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The gap between a standing polygon and all else, up to a limit. */
    double gap(Body body, Pose pose, double limit) {
        around(body, limit, Track.linear(pose, pose));
        double[] ring = Planar.placed(body.ring(), pose);
        double least = limit;
        for (int e = 0; e < edges.size(); e++) {
            least = Math.min(least, edges.distance(e, ring));
        }
        return least;
    }
}
