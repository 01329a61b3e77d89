package dev.namo.geometry.drive;

import dev.namo.api.Gear;
import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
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
    private static final int HEADINGS_OF_A_GAIT = 120;
    private static final int EDGES_IN_A_STEP = 16;

    /**
     * A car takes its cheapest free shot at the goal once this many states have got no nearer. The estimate knows
     * little of what a manoeuvre costs, so the shot's turn could be long in coming. More give shorter paths, later.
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
    private final Shots shots;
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
        this.shots = new Shots(steering, collider, guide, primitives);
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

    /** The bin of a pose in the closed list. Bins shrink with the move that led there, and a gait's are all fine. */
    private long key(Pose pose, int scale) {
        if (primitives.isGait()) {
            return PoseKey.of(scale, pose, primitives.stride() / 8, 2 * Math.PI / HEADINGS_OF_A_GAIT);
        }
        int headings = scale == 0 ? HEADINGS : 2 * HEADINGS;
        return PoseKey.of(scale, pose, 0.7 * primitives.stride() / (1 << scale), 2 * Math.PI / headings);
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

            for (List<Pose> path : shots.toTheGoal(state.pose(), arrival)) {
                add(state, path, SHOT, 0, /* arrives= */ true);
            }
        }
        if (!primitives.isGait()) {
            for (List<Pose> path : shots.alongTheGuide(state.pose(), state.aim())) {
                add(state, path, SHOT, 0, /* arrives= */ false);
            }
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

    private void addPrimitive(State state, int index, int scale) {
        add(state, primitives.from(state.pose(), index, scale), index, scale, /* arrives= */ false);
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

    /** The heuristic: the cost along the guide from a waypoint on, and of the turns that the drive must make soon. */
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

        List<List<Pose>> paths = new ArrayList<>();
        State state = last;
        while (state.parent() != null) {
            if (!state.path().isEmpty()) {
                paths.add(state.path());
            }
            state = state.parent();
        }
        Collections.reverse(paths);
        Shortcuts shortcuts =
                new Shortcuts(steering, collider, marginPenalty, state.pose(), paths, arrival.anyHeading(), meter);
        return primitives.isGait() ? Task.done(Optional.of(shortcuts.poses())) : shortcuts.map(Optional::of);
    }
}
