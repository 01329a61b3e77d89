package dev.namo.planners.tiles.translation;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Contact;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Touch;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says in which directions the robot, or a body that it pushes, may take a body along. An action space that is
 * {@linkplain ActionSpace#isContinuous continuous} is taken at its contact rule, which is all that the validator asks.
 * Any other is asked for its holds and motions too, as is any for an obstacle with contact points.
 */
final class TileHolds {
    /** The validator's outlines are thinner by this much, which decides where it sees a contact. */
    private static final double THINNER = Tolerances.OVERLAP;

    // These three are just inside what the validator allows.
    private static final double SLACK = 0.9 * Tolerances.POSE;
    private static final double ANGLE = 0.9 * Tolerances.ANGLE;
    private static final double FORCE_OFFSET = 0.95 * Tolerances.FORCE_OFFSET;

    private static final Point NO_APPROACH = Point.of(0, 0);

    private final Problem problem;
    private final Robot robot;
    private final ActionSpace actions;
    private final List<BodyKind> kinds;
    private final double side;
    private final @Nullable Body[] bodies;
    private final BitSet restricted = new BitSet();
    private final Map<Integer, List<Hold>> listed = new HashMap<>();

    TileHolds(Problem problem, List<BodyKind> kinds, double side) {
        this.problem = problem;
        this.robot = problem.robot();
        this.actions = problem.actions();
        this.kinds = kinds;
        this.side = side;
        bodies = new Body[kinds.size()];
    }

    /** Whether the action space has lacked a move of a kind of body that the contact rule allows, so far. */
    boolean hasRestricted(int kind) {
        return restricted.get(kind);
    }

    /** Whether the contact rule alone does not say how an obstacle may be moved. */
    static boolean mustAsk(ActionSpace actions, Obstacle obstacle) {
        return !actions.isContinuous() || !obstacle.contactPoints().isEmpty();
    }

    /** The widest gap across which anything is moved. No floor is wider than its bounds. */
    double reach() {
        Bounds bounds = problem.world().bounds();
        return Math.min(robot.reach(), bounds.width() + bounds.height()) + SLACK;
    }

    /** The directions, as bits, for a body of the kind {@code other} on the tile at an offset. */
    int directions(int kind, int other, int dx, int dy) {
        Obstacle obstacle = Objects.requireNonNull(kinds.get(other).obstacle());
        Pose held = pose(other, dx, dy);
        Touch touch = Touch.between(body(kind), kinds.get(kind).pose(), body(other), held);
        Point approach = kind == TileGeometry.AGENT ? approach(touch, other, dx, dy) : NO_APPROACH;
        double gap = touch.gap() - Planar.length(approach.x(), approach.y());
        if (gap > reach() || (kind == TileGeometry.AGENT && !isInFront(touch))) {
            return 0;
        }
        int directions = 0;
        for (int d = 0; d < TileLattice.AXES; d++) {
            Pose move = Pose.of(TileLattice.dx(d) * side, TileLattice.dy(d) * side);
            Pose moved = Pose.of(held.x() + move.x(), held.y() + move.y(), held.heading());
            if ((actions.contact() != Contact.PUSH
                            || touch.pushAngle(move) <= PortableMath.atan(robot.friction()) + ANGLE)
                    && (!actions.pushesStably() || touch.forceOffset(obstacle.shape(), held, moved) <= FORCE_OFFSET)
                    && touch.obeys(obstacle.handling(), held, moved, ANGLE)) {
                if (kind != TileGeometry.AGENT || !mustAsk(actions, obstacle) || isListed(other, held, move)) {
                    directions |= 1 << d;
                } else {
                    restricted.set(other);
                }
            }
        }
        return directions;
    }

    private boolean isInFront(Touch touch) {
        for (Pose point : touch.points()) {
            if (Math.abs(problem.start().turnTo(point)) > robot.holdAngle() + ANGLE) {
                return false;
            }
        }
        return true;
    }

    /** Whether the action space has a hold on the robot's tile from which it moves that way. */
    private boolean isListed(int kind, Pose held, Pose move) {
        Obstacle obstacle = Objects.requireNonNull(kinds.get(kind).obstacle());
        List<Hold> holds = listed.get(kind);
        if (holds == null) {
            holds = actions.holds(robot, obstacle, side / 2);
            listed.put(kind, holds);
        }
        Pose stands = kinds.get(TileGeometry.AGENT).pose();
        for (Hold hold : holds) {
            Pose stance = held.toWorld(hold.robot());
            if (Math.max(Math.abs(stance.x() - stands.x()), Math.abs(stance.y() - stands.y())) > side / 2 + SLACK) {
                continue;
            }
            for (Motion motion : actions.motions(robot, obstacle, hold, side)) {
                Pose end = stance.toWorld(motion.robot());
                if (Math.abs(stance.turnTo(end)) < SLACK
                        && motion.hold().robot().distanceTo(hold.robot()) < SLACK
                        && Math.abs(Pose.wrap(stance.bearingTo(end) - Pose.ORIGIN.bearingTo(move))) < ANGLE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How far, and which way, the robot goes from the centre of its tile to hold a body at an offset. */
    Point approach(int other, int dx, int dy) {
        if (robot.step().isPresent()) {
            return NO_APPROACH;
        }
        int agent = TileGeometry.AGENT;
        Touch touch = Touch.between(body(agent), kinds.get(agent).pose(), body(other), pose(other, dx, dy));
        return approach(touch, other, dx, dy);
    }

    /**
     * A robot in free motion may close in on a body within its own tile, and so take a corner. Before a face it may
     * enter the body's tile too, unless that may be in a zone that it must keep out of.
     */
    private Point approach(Touch touch, int other, int dx, int dy) {
        if (robot.step().isPresent() || touch.gap() <= robot.reach()) {
            return NO_APPROACH;
        }
        double normal = touch.points().get(0).heading();
        if (touch.points().stream().anyMatch(point -> Math.abs(Pose.wrap(point.heading() - normal)) > TileFrame.SAME)) {
            return NO_APPROACH;
        }
        double x = PortableMath.cos(normal);
        double y = PortableMath.sin(normal);
        double least = robot.clearance() < robot.reach() ? robot.clearance() : 0;
        double length = touch.gap() - (least + robot.reach()) / 2;
        if (Math.abs(x * y) < TileFrame.SAME
                && problem.keepOut().isEmpty()
                && Planar.contains(kinds.get(other).outline().still().ring(), (x - dx) * side, (y - dy) * side)) {
            return Point.of(length * PortableMath.rint(x), length * PortableMath.rint(y));
        }
        Box own = TileTranslation.boxOfRobot(problem);
        double slack = (side - Math.max(own.maxX() - own.minX(), own.maxY() - own.minY())) / 2 - robot.clearance();
        length = Math.min(length, slack / Math.max(Math.abs(x), Math.abs(y)));
        return touch.gap() - length <= robot.reach() ? Point.of(length * x, length * y) : NO_APPROACH;
    }

    private Pose pose(int kind, int dx, int dy) {
        Pose own = kinds.get(kind).pose();
        return Pose.of(own.x() + dx * side, own.y() + dy * side, own.heading());
    }

    private Body body(int kind) {
        Body body = bodies[kind];
        if (body == null) {
            Obstacle obstacle = kinds.get(kind).obstacle();
            body = obstacle == null ? Body.of(robot, THINNER) : Body.of(obstacle.shape(), THINNER);
            bodies[kind] = body;
        }
        return body;
    }
}
