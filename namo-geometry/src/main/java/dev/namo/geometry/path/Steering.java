package dev.namo.geometry.path;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The simplest ways between two poses, each swept in exact geometry. A way lists its poses after the first. */
final class Steering {
    private static final double SAME = 1e-9;
    private static final int PARKING_LENGTHS = 7;

    private final Collider collider;
    private final double radius;
    private final boolean disc;
    private final boolean differential;

    Steering(Robot robot, Collider collider) {
        this.collider = collider;
        this.radius = robot.radius();
        this.disc = robot.footprint().isEmpty();
        this.differential = robot.drive() == Drive.DIFFERENTIAL;
    }

    boolean isDisc() {
        return disc;
    }

    boolean isDifferential() {
        return differential;
    }

    boolean isFree(Pose pose, @Nullable Ints passed) {
        return collider.robotHit(pose, pose, passed) == Collider.NOTHING;
    }

    boolean isFree(Pose from, Pose to) {
        return collider.isFree(from, to);
    }

    /**
     * A straight move, whatever the drive. A polygon turns on the spot, before or after.
     *
     * @param passed if given, takes the movables in the way, which then do not block it
     */
    @Nullable
    List<Pose> holonomic(Pose from, Pose to, @Nullable Ints passed) {
        if (disc || Math.abs(from.turnTo(to)) < SAME || from.distanceTo(to) < SAME) {
            return ifFree(from, List.of(to), passed);
        }
        List<Pose> way = ifFree(from, List.of(to.withHeading(from.heading()), to), passed);
        return way != null ? way : ifFree(from, List.of(from.withHeading(to.heading()), to), passed);
    }

    /** A way that the robot's drive can follow. */
    @Nullable
    List<Pose> drive(Pose from, Pose to) {
        if (!differential) {
            return holonomic(from, to, null);
        }
        // Short hops go backwards if that saves turning. Long ones face where they go, if they can.
        double forwards = from.bearingTo(to);
        double turning = Math.abs(Pose.wrap(forwards - from.heading())) + Math.abs(Pose.wrap(to.heading() - forwards));
        boolean reverse = turning > Math.PI && from.distanceTo(to) < radius;
        List<Pose> way = ifFree(from, turnDriveTurn(from, to, reverse), null);
        return way != null || disc ? way : ifFree(from, turnDriveTurn(from, to, !reverse), null);
    }

    /** Gets a differential drive a little sideways where it has no room to turn, as a car parks: out and back. */
    @Nullable
    List<Pose> park(Pose from, Pose to) {
        for (int attempt = 0; attempt < 2 * PARKING_LENGTHS; attempt++) {
            boolean reverse = attempt % 2 == 1;
            Pose out = from.toWorld(Pose.of((reverse ? -radius : radius) / (1 << (attempt / 2)), 0));
            boolean returnsInReverse = out.toLocal(to).x() < 0;
            List<Pose> way = new ArrayList<>(List.of(out));
            way.addAll(turnDriveTurn(out, to, returnsInReverse));
            if (ifFree(from, way, null) != null) {
                return way;
            }
        }
        return null;
    }

    static List<Pose> turnDriveTurn(Pose from, Pose to, boolean reverse) {
        if (from.distanceTo(to) < SAME) {
            return List.of(to);
        }
        double heading = Pose.wrap(from.bearingTo(to) + (reverse ? Math.PI : 0));
        return List.of(from.withHeading(heading), to.withHeading(heading), to);
    }

    private @Nullable List<Pose> ifFree(Pose from, List<Pose> way, @Nullable Ints passed) {
        Pose here = from;
        for (Pose next : way) {
            boolean halfTurn = !disc && Math.abs(here.turnTo(next)) > Math.PI - 0.01;
            if (halfTurn || collider.robotHit(here, next, passed) != Collider.NOTHING) {
                return null;
            }
            here = next;
        }
        return way;
    }
}
