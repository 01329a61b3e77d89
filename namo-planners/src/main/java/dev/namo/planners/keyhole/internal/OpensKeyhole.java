package dev.namo.planners.keyhole.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Destination;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipGoal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The goal of opening a keyhole (chapter 8, definition 8.1): the robot must get past the first movable of a route's
 * crossing. The crossing's other movables get their turn later, so they count as absent.
 *
 * <p>A placement meets three tests, each slower than the one before. The {@link KeyholeGap} rules out most placements,
 * a flood in the {@link KeyholeWindow} decides the rest, and the whole grid confirms the best.
 */
public final class OpensKeyhole implements ManipGoal {
    /** The penalty, in robot radii of carrying, on a placement that cuts the robot off from the rest of its route. */
    private static final double CUT_OFF_PENALTY = 8;

    /** The penalty on an opening without the spare room that the robot would like, in multiples of that room. */
    private static final double NARROW_PENALTY = 5;

    /** The heuristic's weight where spare room is wanted. More makes the search quicker and its result costlier. */
    private static final double WEIGHT_WITH_SPARE_ROOM = 2.5;

    /** The most metres of carrying that a tie-break counts as, which is far less than any motion. */
    private static final double TIE_BREAK = 1e-4;

    private final FreeFloor floor;
    private final Route.Crossing crossing;
    private final Destination destination;

    /** The node at which the route enters its next crossing, or {@link Efforts#NO_NODE} if it has none. */
    private final long nextEntry;

    private final int[] otherMovables;
    private final Body body;
    private final Pose stood;

    /** The metres by which the robot would like the opening to be wider than it needs. */
    private final double spareRoom;

    private final KeyholeWindow window;
    private final KeyholeGap gap;
    private final OnwardWalk onward;
    private boolean requiresRestOfRoute;

    /** The last placement that the gap was measured for, since each of its holds asks again. */
    private @Nullable Pose lastPlacement;

    private boolean lastWasTooNarrow;

    private OpensKeyhole(
            FreeFloor floor, Pose robot, Route.Crossing crossing, long nextEntry, Destination destination) {
        this.floor = floor;
        this.crossing = crossing;
        this.nextEntry = nextEntry;
        this.stood = floor.layout().pose(crossing.movable());
        this.destination = destination;
        otherMovables = Arrays.copyOfRange(crossing.movables(), 1, crossing.movables().length);
        body = floor.layout().body(crossing.movable());
        // The margin is wanted on both sides of the robot, but only the movable can give it.
        spareRoom = floor.wantedGap() + floor.problem().robot().margin();
        onward = new OnwardWalk(floor, crossing);
        KeyholeWindow around = new KeyholeWindow(floor, crossing, spareRoom);
        window = around;
        gap = floor.without(otherMovables, () -> around.sortSides(robot, destination));
    }

    /** The goal for the crossing of a route with an index. Its movable must still stand where the route met it. */
    public static OpensKeyhole of(FreeFloor floor, Pose robot, Route route, int index, Destination destination) {
        List<Route.Crossing> crossings = route.crossings();
        long nextEntry = index + 1 < crossings.size() ? crossings.get(index + 1).entry() : Efforts.NO_NODE;
        return new OpensKeyhole(floor, robot, crossings.get(index), nextEntry, destination);
    }

    /** Makes this goal refuse a placement that cuts the robot off from the rest of its route. */
    void requireRestOfRoute() {
        requiresRestOfRoute = true;
    }

    /** Makes this goal count the true walk from each placement on to a node, since the object may lengthen it. */
    Task<?> measureWalkTo(long node) {
        return onward.measureTo(node);
    }

    @Override
    public double displacement(double x, double y, double cos, double sin) {
        double missing = gap.missingWidth(x, y, cos, sin) + spareRoom;
        double weight = spareRoom > 0 ? WEIGHT_WITH_SPARE_ROOM : 1;
        return weight * Math.max(0, missing) + tieBreak(x, y);
    }

    /** Of two placements that take the same work, prefers the one that is farther from the robot's line onward. */
    private double tieBreak(double x, double y) {
        Point corner = crossing.after();
        double squared = Planar.distanceSquared(stood.x(), stood.y(), corner.x(), corner.y(), x, y);
        return TIE_BREAK / (1 + squared / (body.extent() * body.extent()));
    }

    @Override
    public double approach(Pose robot, Pose stance) {
        Pose onGrid = floor.onGrid(stance);
        double straight = crossing.before().distanceTo(stance.position());
        if (window.isOnEntrySide(onGrid)) {
            return straight;
        }
        if (window.isOnNearSide(onGrid)) {
            // The robot has to go round the movable to get there.
            return straight + 4 * body.extent();
        }
        // A robot that has gone the long way round to the far side has no more use for the keyhole.
        return window.isOnFarSide(onGrid) ? Double.POSITIVE_INFINITY : straight;
    }

    @Override
    public double onward(double x, double y) {
        return onward.estimate(x, y);
    }

    @Override
    public double surcharge(Pose object, Pose robot) {
        Pose onGrid = floor.onGrid(robot);
        if (isTooNarrow(object) && !window.isOnFarSide(onGrid)) {
            return Double.POSITIVE_INFINITY;
        }
        return switch (window.openingFor(object, onGrid)) {
            case SHUT -> Double.POSITIVE_INFINITY;
            case NARROW -> NARROW_PENALTY * spareRoom + tieBreak(object.x(), object.y());
            case OPEN -> tieBreak(object.x(), object.y());
        };
    }

    private boolean isTooNarrow(Pose object) {
        if (!object.equals(lastPlacement)) {
            lastPlacement = object;
            // Round a concave movable, the pinch points may have been sorted to the wrong sides.
            lastWasTooNarrow = body.isConvex() && gap.missingWidth(object) > 0;
        }
        return lastWasTooNarrow;
    }

    @Override
    public double confirm(Pose robot, double metre) {
        if (onward.hasMeasuredEnough()) {
            return Double.POSITIVE_INFINITY;
        }
        return floor.without(otherMovables, () -> confirmOnTheGrid(robot, metre));
    }

    private double confirmOnTheGrid(Pose robot, double metre) {
        Access access = floor.reach(robot);
        boolean getsOn =
                nextEntry == Efforts.NO_NODE ? destination.isReachedBy(access) : access.containsNode(nextEntry);
        if (getsOn) {
            return floor.problem().costs().unit() * onward.detourFrom(robot);
        }
        if (!requiresRestOfRoute && crossing.exit() != Efforts.NO_NODE && window.hasOutletIn(access)) {
            return CUT_OFF_PENALTY * floor.problem().robot().radius() * metre;
        }
        return Double.POSITIVE_INFINITY;
    }
}
