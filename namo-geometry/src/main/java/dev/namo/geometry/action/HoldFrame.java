package dev.namo.geometry.action;

import dev.namo.api.Drive;
import dev.namo.api.Handling;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Touch;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One hold of an obstacle, seen from the robot's frame. The families of primitives build their motions from it. */
final class HoldFrame {
    private static final double EIGHTH_TURN = Math.PI / 4;

    /** A motion's handling is looked at in this many intervals, each time over this share of it. */
    private static final int SAMPLES = 4;

    private static final double SHORT_MOVE = 0.01;

    /** Half of the validator's slack on directions. */
    private static final double SLACK = Tolerances.ANGLE / 2;

    private final Robot robot;
    private final Obstacle obstacle;
    private final Hold hold;
    private final double step;
    private final Pose held;
    private @Nullable Touch touch;

    HoldFrame(Robot robot, Obstacle obstacle, Hold hold, double step) {
        this.robot = robot;
        this.obstacle = obstacle;
        this.hold = hold;
        this.step = step;
        this.held = hold.robot().inverse();
    }

    Robot robot() {
        return robot;
    }

    Obstacle obstacle() {
        return obstacle;
    }

    Hold hold() {
        return hold;
    }

    double step() {
        return step;
    }

    boolean isHolonomic() {
        return robot.drive() == Drive.HOLONOMIC;
    }

    /** The object's pose. */
    Pose held() {
        return held;
    }

    /** The object's centre of mass. */
    Point centre() {
        return held.toWorld(obstacle.shape().centroid());
    }

    Touch touch() {
        if (touch == null) {
            touch = touchAt(held);
        }
        return touch;
    }

    private Touch touchAt(Pose object) {
        // The robot is shrunk as the validator shrinks it, so that both see the same nearest points.
        return Touch.between(Body.of(robot, Tolerances.OVERLAP), Pose.ORIGIN, Body.of(obstacle.shape(), 0), object);
    }

    /** The direction from the robot into the object. */
    double normal() {
        return touch().points().get(0).heading();
    }

    /** One step in a direction. */
    Pose stepToward(double direction) {
        return Pose.of(step * PortableMath.cos(direction), step * PortableMath.sin(direction));
    }

    /**
     * The straight steps that the drive allows. A holonomic robot's lie on a lattice along the world's axes, as walls
     * mostly do, and along the face that it holds.
     */
    List<Pose> translations() {
        if (!isHolonomic()) {
            return robot.reverse() ? List.of(Pose.of(step, 0), Pose.of(-step, 0)) : List.of(Pose.of(step, 0));
        }
        Pose axes = Pose.of(0, 0, obstacle.pose().heading() + hold.robot().heading());
        List<Pose> moves = new ArrayList<>();
        for (int x = -1; x <= 1; x++) {
            for (int y = -1; y <= 1; y++) {
                if (x != 0 || y != 0) {
                    moves.add(axes.toLocal(Pose.of(x * step, y * step, axes.heading())));
                }
            }
        }
        boolean faceIsAskew = Math.abs(PortableMath.remainder(axes.heading() + normal(), EIGHTH_TURN)) > 1e-3;
        if (faceIsAskew) {
            for (int quarter = 0; quarter < 4; quarter++) {
                moves.add(stepToward(normal() + 2 * quarter * EIGHTH_TURN));
            }
        }
        return moves;
    }

    /** The most that the drive may turn between two poses of a plan. */
    double largestTurn() {
        return robot.turningRadius() > 0 ? Tolerances.CAR_CHORD_TURN : Tolerances.CHORD_TURN;
    }

    /** The turns of a differential drive about its axle: on the spot by an angle, or for a car its tightest arcs. */
    List<Pose> turnsAboutTheAxle(double angle) {
        double radius = robot.turningRadius();
        if (radius == 0) {
            return List.of(Pose.of(0, 0, angle), Pose.of(0, 0, -angle));
        }
        double turn = turnThatMoves(radius);
        Point left = Point.of(0, radius);
        Point right = Point.of(0, -radius);
        if (!robot.reverse()) {
            return List.of(turnAbout(left, turn), turnAbout(right, -turn));
        }
        return List.of(turnAbout(left, turn), turnAbout(right, -turn), turnAbout(left, -turn), turnAbout(right, turn));
    }

    /** Whether the robot's drive can make a move that goes along its heading. */
    boolean canDrive(Pose move) {
        return (robot.reverse() || move.x() >= 0)
                && Math.abs(move.heading()) <= largestTurn() + 1e-9
                && Math.abs(move.heading()) * robot.turningRadius() <= Pose.ORIGIN.distanceTo(move);
    }

    /** The largest turn that the drive allows, moves a point at an arm by at most a step, and divides a right angle. */
    double turnThatMoves(double arm) {
        double rightAngle = Math.PI / 2;
        double most = Math.min(largestTurn(), step / arm);
        return rightAngle / Math.ceil(rightAngle / most - 1e-9);
    }

    /** The robot's move when everything turns about a point. */
    static Pose turnAbout(Point centre, double angle) {
        return Pose.of(centre.x(), centre.y(), angle).toWorld(Pose.of(-centre.x(), -centre.y()));
    }

    /** The motions that carry the object through some moves of the robot, each at the cost of its work. */
    List<Motion> rigid(List<Pose> moves) {
        List<Motion> motions = new ArrayList<>(moves.size());
        for (Pose move : moves) {
            motions.add(new Motion(move, hold, obstacle.work(held, move.toWorld(held))));
        }
        return motions;
    }

    /** Whether the hold is at the robot's front, as far as it must be. */
    boolean isWithinHoldAngle() {
        return robot.holdAngle() >= Math.PI || touch().holdAngle() <= robot.holdAngle() + 1e-6;
    }

    /** Whether a motion does not pull an object that may only be pushed, or the other way round. */
    boolean obeysHandling(Motion motion) {
        if (obstacle.handling() == Handling.PUSH_OR_PULL) {
            return true;
        }
        Track whole = new Track(
                Pose.ORIGIN, motion.robot(), held, motion.hold().robot().inverse());
        if (!touch().obeys(obstacle.handling(), held, whole.to(), 0)) {
            return false;
        }
        // A timed plan cuts the motion into short moves, and each of those must obey too.
        for (int i = 0; i <= SAMPLES; i++) {
            double first = (1 - SHORT_MOVE) * i / SAMPLES;
            Track part =
                    isHolonomic() ? whole.part(first, first + SHORT_MOVE) : whole.partOfArc(first, first + SHORT_MOVE);
            Touch there = whole.heldFrom().equals(whole.heldTo()) ? touch() : touchAt(part.heldFrom());
            if (!there.obeys(
                    obstacle.handling(), part.heldFrom(), part.robotFrom().toLocal(part.to()), SLACK)) {
                return false;
            }
        }
        return true;
    }
}
