package dev.namo.geometry.collision;

import dev.namo.api.Pose;
import dev.namo.geometry.search.Ints;

/** The edges of the walls and the standing movables around a body, and what it meets among them. One thread uses it. */
final class Surroundings extends NearEdges {
    private final Walls walls;
    private final Layout layout;
    private final Ints nearby = new Ints();

    Surroundings(Walls walls, Layout layout) {
        this.walls = walls;
        this.layout = layout;
    }

    @Override
    void gather() {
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
    }

    /** The edges within a distance of a point, and perhaps some more. */
    Edges near(double x, double y, double distance) {
        box.reset(x, y).pad(distance);
        gather();
        return edges;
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
        owner = enclosed(core);
        if (owner != Collider.NOTHING) {
            return owner;
        }
        for (int n = 0; n < nearby.size(); n++) {
            if (!except.contains(nearby.get(n)) && Planar.contains(layout.ring(nearby.get(n)), core[0], core[1])) {
                return nearby.get(n);
            }
        }
        owner = walls.ownerAt(core[0], core[1]);
        return except.contains(owner) ? Collider.NOTHING : owner;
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
