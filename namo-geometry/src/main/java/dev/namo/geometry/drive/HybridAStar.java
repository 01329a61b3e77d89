package dev.namo.geometry.drive;

import dev.namo.api.Gear;
import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Hybrid A* (Dolgov, Thrun, Montemerlo and Diebel, <i>Path Planning for Autonomous Vehicles in Unknown Semi-structured
 * Environments</i>, 2010): exact poses, binned by place and heading, and joined by motions that the drive can really
 * make. A {@link Guide} gives the estimate. Analytic shots go to its waypoints as well as to the goal, so short moves
 * are searched only where the floor is tight. An edge is swept when its turn comes, so most never are.
 *
 * <p>The result is the way's poses, the start included, or nothing.
 */
public final class HybridAStar implements Task<Optional<List<Pose>>> {
    /** The weight of the estimate. More is quicker, and leaves more to the smoothing. */
    private static final double HEURISTIC_WEIGHT = 1.6;

    private static final int HEADINGS = 36;
    private static final int EDGES_IN_A_STEP = 16;

    /** A shot to the guide's line aims this many turning radii ahead. */
    private static final double LOOK_AHEAD = 2.5;

    /**
     * A car takes its cheapest free shot at the goal once this many states have got no nearer. The estimate knows
     * little of what a manoeuvre costs, so the shot's turn could be long in coming. More give shorter ways, later.
     */
    private static final int STALL_BEFORE_ARRIVING = 10;

    /** A base looks for room to turn at this many places in a stride, up to some strides behind it. */
    private static final int BACKING_PARTS = 8;

    private static final int FARTHEST_BACK = 4;

    /** With its way and its share of the states and tables. */
    private static final int BYTES_TO_AN_EDGE = 300;

    /** The index of an edge that is no primitive. */
    private static final int SHOT = -1;

    private final Collider collider;
    private final Steering steering;
    private final MotionPrimitives primitives;
    private final Guide guide;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final Arrival arrival;
    private final MarginPenalty marginPenalty;
    private final Frontier frontier = new Frontier();
    private final Frontier arrivals = new Frontier();
    private final List<Edge> edges = new ArrayList<>();
    private final LongIndex closed = new LongIndex();
    private final int patience;
    private double leastEstimate = Double.POSITIVE_INFINITY;
    private Pose farthest;
    private int statesSinceProgress;

    /**
     * Where a way must end.
     *
     * @param anyHeading whether only the place counts
     * @param runUp a pose straight behind, from which the way to the end is free; or the end itself
     */
    public record Arrival(Pose pose, boolean anyHeading, Pose runUp) {}

    /**
     * A pose that the search has reached.
     *
     * @param path the poses that lead here from the parent's
     * @param aim the index of the guide's waypoint that it makes for
     */
    private record State(@Nullable State parent, List<Pose> path, Pose pose, Gear gear, int aim, double cost) {}

    /**
     * A path from a state that is in the open list.
     *
     * @param primitive the index of its motion primitive, or {@link #SHOT}
     * @param scale how often that primitive has been halved
     * @param arrives whether it ends at the goal
     * @param swept whether it is known to be free, and its cost includes the penalty for the margin
     */
    private record Edge(
            State from, List<Pose> path, double cost, int primitive, int scale, boolean arrives, boolean swept) {
        Edge sweptWith(double penalty) {
            return new Edge(from, path, cost + penalty, primitive, scale, arrives, /* swept= */ true);
        }
    }

    /**
     * A search from a pose.
     *
     * @param patience how many states it may expand without getting nearer to the goal
     */
    public HybridAStar(
            Problem problem, Collider collider, Guide guide, Pose start, Arrival arrival, int patience, Meter meter) {
        this.collider = collider;
        this.steering = new Steering(problem);
        this.primitives =
                new MotionPrimitives(problem, steering, collider.robot().halfWidth());
        this.guide = guide;
        this.meter = meter;
        this.memory = meter.allowance(BYTES_TO_AN_EDGE);
        this.arrival = arrival;
        this.marginPenalty = new MarginPenalty(collider, problem.robot().margin(), primitives.stride());
        this.patience = patience;
        this.farthest = start;
        // A guide may begin with a step sideways, away from a wall, which is nothing to aim for.
        int aim = guide.ahead(start, 0, 1.5 * primitives.stride());
        State first = new State(null, List.of(), start, Gear.NEUTRAL, aim, 0);
        expand(first);
        if (problem.robot().reverse() && !steering.isHolonomic() && !steering.isCar() && !primitives.isGait()) {
            backOff(first);
        }
    }

    /**
     * A base that has just let go stands too near to turn. Backing off gets no nearer to the goal, so its turn would
     * come only after every shuffle on the spot.
     */
    private void backOff(State first) {
        Pose here = first.pose();
        for (int parts = 0; parts < BACKING_PARTS * FARTHEST_BACK; parts++) {
            if (collider.isFree(here, steering.turnOnTheSpot(here, here.bearingTo(guide.waypoint(first.aim()))), 0)) {
                if (parts > 0) {
                    List<Pose> path = List.of(here);
                    double cost = steering.cost(first.pose(), Gear.NEUTRAL, path);
                    expand(new State(first, path, here, Gear.REVERSE, first.aim(), cost));
                }
                return;
            }
            meter.expand();
            Pose back = here.toWorld(Pose.of(-primitives.stride() / BACKING_PARTS, 0));
            if (!collider.isFree(here, back)) {
                return;
            }
            here = back;
        }
    }

    /** The pose that has got the farthest along the guide. */
    public Pose farthest() {
        return farthest;
    }

    @Override
    public Task<Optional<List<Pose>>> step() {
        for (int i = 0; i < EDGES_IN_A_STEP; i++) {
            boolean stalled = steering.isCar() && statesSinceProgress > STALL_BEFORE_ARRIVING && !arrivals.isEmpty();
            Frontier next = stalled || arrivals.least() <= frontier.least() ? arrivals : frontier;
            if (next.isEmpty() || statesSinceProgress > patience) {
                memory.mayKeep(0);
                return Task.done(Optional.empty());
            }
            double priority = next.least();
            Edge edge = edges.get(next.pop());
            State state = follow(edge, priority);
            if (state != null && edge.arrives()) {
                memory.mayKeep(0);
                return smooth(state);
            }
            if (state != null) {
                expand(state);
            }
        }
        return memory.mayKeep(edges.size()) ? this : Task.done(Optional.empty());
    }

    /** The state that an edge leads to. It is null if that is closed, the edge is blocked, or it must queue again. */
    private @Nullable State follow(Edge edge, double priority) {
        State from = edge.from();
        Pose end = edge.path().isEmpty()
                ? from.pose()
                : edge.path().get(edge.path().size() - 1);
        long key = key(end, edge.primitive() == SHOT ? MotionPrimitives.FINEST : edge.scale());
        if (!edge.arrives() && closed.contains(key)) {
            return null;
        }
        if (!edge.swept()) {
            meter.expand(edge.path().size());
            if (!collider.isFree(from.pose(), edge.path(), 0)) {
                if (edge.primitive() != SHOT && edge.scale() < MotionPrimitives.FINEST && !primitives.isGait()) {
                    addPrimitive(from, edge.primitive(), edge.scale() + 1);
                }
                return null;
            }
            double penalty = marginPenalty.of(from.pose(), edge.path());
            if (penalty > 0) {
                push(edge.sweptWith(penalty), priority + penalty);
                return null;
            }
        }

        closed.add(key);
        return new State(
                from,
                edge.path(),
                end,
                steering.gearAfter(from.pose(), from.gear(), edge.path()),
                guide.ahead(end, from.aim(), primitives.stride()),
                edge.cost());
    }

    private long key(Pose pose, int scale) {
        double bin = primitives.isGait() ? primitives.stride() / 8 : 0.7 * primitives.stride() / (1 << scale);
        return PoseKey.of(scale, pose, bin, 2 * Math.PI / (primitives.isGait() ? 120 : HEADINGS << Math.min(scale, 1)));
    }

    private void expand(State state) {
        meter.expand(4);
        double estimate = estimate(state.pose(), state.aim());
        if (estimate < leastEstimate - primitives.stride()) {
            statesSinceProgress = 0;
            leastEstimate = estimate;
            farthest = state.pose();
        } else {
            statesSinceProgress++;
        }
        if (isNearTheGoal(state, estimate)) {

            addArrivals(state);
        }
        if (!primitives.isGait()) {
            addShots(state);
        }
        for (int index = 0; index < primitives.count(); index++) {
            addPrimitive(state, index, 0);
        }
    }

    private boolean isNearTheGoal(State state, double estimate) {
        if (primitives.isGait()) {
            return state.pose().distanceTo(arrival.pose()) <= primitives.stride();
        }
        return state.aim() == guide.last() || estimate < 4 * steering.radius();
    }

    private void addArrivals(State state) {
        for (List<Pose> path : steering.ways(state.pose(), arrival.pose(), arrival.anyHeading())) {
            add(state, path, SHOT, 0, true);
        }
        if (!arrival.runUp().equals(arrival.pose()) && !primitives.isGait()) {
            for (List<Pose> path : steering.ways(state.pose(), arrival.runUp(), false)) {
                path.add(arrival.pose());
                add(state, path, SHOT, 0, true);
            }
        }
    }

    private void addShots(State state) {
        Pose pose = state.pose();
        Pose waypoint = guide.waypoint(state.aim());
        Pose onLine = guide.along(state.aim(), pose, LOOK_AHEAD * steering.radius());
        if (steering.isHolonomic()) {
            double lengthwise =
                    pose.heading() + PortableMath.remainder(onLine.heading() + longAxis() - pose.heading(), Math.PI);
            addShots(state, guide.robotAt(waypoint.withHeading(pose.heading())), false);
            addShots(state, guide.robotAt(waypoint.withHeading(Pose.wrap(lengthwise))), false);
            addShots(state, guide.robotAt(onLine.withHeading(Pose.wrap(lengthwise))), false);
        } else {
            if (state.aim() < guide.last()) {
                addShots(state, waypoint, true);
            }
            addShots(state, onLine, false);
            // Beside a wall there may be no room for the slightest turn.
            double abreast = pose.toLocal(waypoint).x();
            if (abreast > primitives.stride()) {
                add(state, List.of(pose.toWorld(Pose.of(abreast, 0))), SHOT, 0, false);
            }
        }
        if (guide.hasHeadings() && state.aim() < guide.last()) {
            addShots(state, waypoint, false);
        }
        if (!steering.isCar() && !collider.robot().isDisc()) {
            addTurnAlongAWall(state);
        }
    }

    /** The turn from the robot's heading to its longer side. */
    private double longAxis() {
        Box box = new Box().around(collider.robot().ring());
        return box.maxX() - box.minX() >= box.maxY() - box.minY() ? 0 : Math.PI / 2;
    }

    private void addShots(State state, Pose to, boolean anyHeading) {
        for (List<Pose> path : steering.ways(state.pose(), to, anyHeading)) {
            if (!path.isEmpty()) {
                add(state, path, SHOT, 0, false);
            }
        }
    }

    /** A narrow aisle admits only its own heading, which no sum of primitives need hit. */
    private void addTurnAlongAWall(State state) {
        Pose pose = state.pose();
        Edges near = collider.edgesNear(pose.x(), pose.y(), 2 * collider.robot().extent());
        double least = Double.POSITIVE_INFINITY;
        double turn = 0;
        for (int e = 0; e < near.size(); e++) {
            double x = near.bx(e) - near.ax(e);
            double y = near.by(e) - near.ay(e);
            if (Planar.length(x, y) > collider.robot().extent()
                    && near.distanceSquared(e, pose.x(), pose.y()) < least) {
                least = near.distanceSquared(e, pose.x(), pose.y());
                turn = PortableMath.remainder(PortableMath.atan2(y, x) - pose.heading(), Math.PI / 2);
            }
        }
        if (Math.abs(turn) > 1e-6) {
            add(state, List.of(pose.withHeading(Pose.wrap(pose.heading() + turn))), SHOT, 0, false);
        }
    }

    private void addPrimitive(State state, int index, int scale) {
        add(state, primitives.from(state.pose(), index, scale), index, scale, false);
    }

    private void add(State state, List<Pose> path, int primitive, int scale, boolean arrives) {
        // Each of a gait's moves takes about as long as any other, so few long ones are best.
        double cost = state.cost()
                + steering.cost(state.pose(), state.gear(), path)
                + (primitives.isGait() ? primitives.stride() / 4 : 0);
        double estimate = arrives ? 0 : estimate(path.get(path.size() - 1), state.aim());
        if (cost < Double.POSITIVE_INFINITY) {
            push(new Edge(state, path, cost, primitive, scale, arrives, false), cost + HEURISTIC_WEIGHT * estimate);
        }
    }

    private void push(Edge edge, double priority) {
        Frontier open = edge.arrives() ? arrivals : frontier;
        open.push(priority, edges.size());
        edges.add(edge);
    }

    private double estimate(Pose robot, int aim) {
        Pose here = steering.isHolonomic() ? guide.bodyOf(robot) : robot;
        int next = aim < guide.last() && here.distanceTo(guide.waypoint(aim)) < primitives.stride() ? aim + 1 : aim;
        Pose waypoint = guide.waypoint(next);
        double estimate = guide.cost(here, waypoint) + guide.remaining(next);
        if (steering.isHolonomic() && !primitives.isGait()) {
            return estimate;
        }
        double bearing = here.distanceTo(waypoint) < primitives.stride() ? robot.heading() : here.bearingTo(waypoint);
        double turning = Math.abs(Pose.wrap(bearing - robot.heading()));
        if (next == guide.last() && !arrival.anyHeading()) {
            turning += Math.abs(Pose.wrap(arrival.pose().heading() - bearing));
        } else if (next < guide.last()) {
            turning += Math.abs(Pose.wrap(waypoint.bearingTo(guide.waypoint(next + 1)) - bearing));
        }
        return estimate + turning * steering.radius() / 2;
    }

    private Task<Optional<List<Pose>>> smooth(State last) {

        List<List<Pose>> ways = new ArrayList<>();
        State state = last;
        while (state.parent() != null) {
            if (!state.path().isEmpty()) {
                ways.add(state.path());
            }
            state = state.parent();
        }
        Collections.reverse(ways);
        Shortcuts shortcuts =
                new Shortcuts(steering, collider, marginPenalty, state.pose(), ways, arrival.anyHeading(), meter);
        return primitives.isGait() ? Task.done(Optional.of(shortcuts.poses())) : shortcuts.map(Optional::of);
    }
}
