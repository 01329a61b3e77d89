package dev.namo.geometry.collision;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Says what the robot or a movable would hit among the walls and the standing movables. An answer is a movable's index,
 * a negative number for something fixed, or {@link #NOTHING}. One thread uses it.
 */
public final class Collider {
    /** The answer when the way is free. */
    public static final int NOTHING = -1;

    /** A long walk is tested in pieces of this many robot radii, since a diagonal's box holds much that is far. */
    private static final int PIECE_IN_RADII = 12;

    private static final int MOST_PIECES = 256;

    private final Walls walls;
    private final Layout layout;
    private final Body robot;
    private final double robotRadius;
    private final double clearance;
    private final Pose start;
    private final Sweep sweep = new Sweep();
    private final Edges edges = new Edges();
    private final Box box = new Box();
    private final IntArrayList nearby = new IntArrayList();

    /** A collider with its own layout of a problem's world, in which an overlap up to {@code overlap} is a touch. */
    public Collider(Problem problem, double overlap, Meter meter) {
        walls = Walls.of(problem.world().fixed(), meter);
        layout = new Layout(problem.world(), overlap);
        robot = Body.of(problem.robot(), overlap);
        robotRadius = problem.robot().radius();
        clearance = problem.robot().clearance();
        start = problem.start();
    }

    /** All that is fixed. */
    public Walls walls() {
        return walls;
    }

    /** Where the movables stand. */
    public Layout layout() {
        return layout;
    }

    /** The robot's outline. */
    public Body robot() {
        return robot;
    }

    /** What a message calls an answer. */
    public String name(int owner) {
        return owner >= 0 ? "\"" + layout.obstacle(owner).id() + "\"" : walls.name(owner);
    }

    /** Whether the robot can move linearly between two poses and keep its clearance. */
    public boolean isFree(Pose from, Pose to) {
        return robotHit(from, to, null) == NOTHING;
    }

    /**
     * What the robot hits, or comes within its clearance of, as it moves linearly between two poses.
     *
     * @param passed if given, takes the movables that are hit and are not stuck, which are then no answer
     */
    public int robotHit(Pose from, Pose to, @Nullable IntHashSet passed) {
        double length = from.distanceTo(to);
        double leaves = clearance == 0 ? 0 : nearStart(from, to, length, 1);
        if (leaves == 0) {
            return robotHit(from, to, 0, 1, clearance, passed);
        }
        double enters = nearStart(from, to, length, -1);
        int owner = robotHit(from, to, 0, enters, clearance, passed);
        owner = owner != NOTHING ? owner : robotHit(from, to, enters, leaves, 0, passed);
        return owner != NOTHING ? owner : robotHit(from, to, leaves, 1, clearance, passed);
    }

    /** Whether all of the robot's move lies within twice its clearance of the start, where none is asked. */
    public boolean isLeavingStart(Pose from, Pose to) {
        return Math.max(from.distanceTo(start), to.distanceTo(start)) <= 2 * clearance;
    }

    /** The fraction at which a move enters (-1) or leaves (1) the circle where no clearance is asked; else 0. */
    private double nearStart(Pose from, Pose to, double length, int side) {
        if (length == 0) {
            return side > 0 && isLeavingStart(from, to) ? 1 : 0;
        }
        double along =
                ((start.x() - from.x()) * (to.x() - from.x()) + (start.y() - from.y()) * (to.y() - from.y())) / length;
        double across = Planar.side(from.x(), from.y(), to.x(), to.y(), start.x(), start.y()) / length;
        double half = 4 * clearance * clearance - across * across;
        return half <= 0 ? 0 : Math.max(0, Math.min(1, (along + side * Math.sqrt(half)) / length));
    }

    private int robotHit(Pose from, Pose to, double first, double last, double gap, @Nullable IntHashSet passed) {
        if (first >= last) {
            return NOTHING;
        }
        double length = (last - first) * from.distanceTo(to);
        int pieces = (int) Math.min(MOST_PIECES, 1 + length / (PIECE_IN_RADII * robotRadius));
        Pose here = first == 0 ? from : from.toward(to, first);
        for (int piece = 1; piece <= pieces; piece++) {
            Pose next = piece == pieces && last == 1 ? to : from.toward(to, first + (last - first) * piece / pieces);
            int owner = robot.isDisc()
                    ? discHit(here, next, robot.radius() + gap, passed)
                    : hit(robot, gap, Track.linear(here, next), passed);
            if (owner != NOTHING) {
                return owner;
            }
            here = next;
        }
        return NOTHING;
    }

    /**
     * What a lifted movable hits on a track.
     *
     * @param passed if given, takes the movables that are hit and are not stuck, which are then no answer
     */
    public int objectHit(int movable, Track track, @Nullable IntHashSet passed) {
        return hit(layout.body(movable), 0, track, passed);
    }

    private int hit(Body body, double gap, Track track, @Nullable IntHashSet passed) {
        sweep.cover(body, gap, track, box);
        gather();
        int owner;
        do {
            owner = sweep.hit(body, gap, track, edges);
        } while (passes(owner, passed));
        return owner;
    }

    private int discHit(Pose from, Pose to, double radius, @Nullable IntHashSet passed) {
        box.reset(from.x(), from.y()).add(to.x(), to.y()).pad(radius);
        gather();
        int owner;
        do {
            owner = Sweep.discHit(from, to, radius, edges);
        } while (passes(owner, passed));
        return owner;
    }

    /** Whether what was hit may be passed through. If so, it is noted and out of the way. */
    private boolean passes(int owner, @Nullable IntHashSet passed) {
        if (passed == null || owner < 0 || layout.obstacle(owner).isStuck()) {
            return false;
        }
        passed.add(owner);
        edges.removeOwner(owner);
        return true;
    }

    private void gather() {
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

    /**
     * What a body overlaps where it stands. Sweeps see only outlines, so this is asked before the first: it also finds
     * a body wholly inside another.
     */
    public int overlap(Body body, Pose pose) {
        int owner = hit(body, 0, Track.linear(pose, pose), null);
        if (owner != NOTHING) {
            return owner;
        }
        double[] core = Planar.placed(body.core(), pose);
        for (int e = 0; e < edges.size(); e++) {
            if (Planar.contains(core, edges.ax(e), edges.ay(e))) {
                return edges.owner(e);
            }
        }
        for (int n = 0; n < nearby.size(); n++) {
            if (Planar.contains(layout.ring(nearby.get(n)), core[0], core[1])) {
                return nearby.get(n);
            }
        }
        return walls.ownerAt(core[0], core[1]);
    }
}
