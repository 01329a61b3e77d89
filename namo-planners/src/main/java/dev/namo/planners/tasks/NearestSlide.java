package dev.namo.planners.tasks;

import dev.namo.api.Contact;
import dev.namo.api.GoalRegion;
import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest fitting pose that an object could slide to along its own sides, or along the axes for a robot with
 * a step. It is A* on a lattice, where corners and other movables cost extra and a pusher needs room behind the object.
 * A robot that grasps may go diagonally too.
 * That only says where the object might go; a planner finds out how.
 */
final class NearestSlide implements Task<Optional<Pose>> {
    private static final int MOST_STATES = 60_000;
    private static final int BYTES_TO_A_STATE = 64;
    private static final int STATES_IN_A_STEP = 16;

    /** What a corner counts as, in the radii of the robot and the object: a new hold, and the walk round to it. */
    private static final double CORNER = 4;

    /** How many times its length a stretch counts as on top, where a movable is in the way. */
    private static final double THROUGH_A_MOVABLE = 2;

    /** The weight of the straight distance to a region. Slides are up to √2 times as long. */
    private static final double HEURISTIC_WEIGHT = 1.2;

    /** The directions along the sides come first, and then the diagonals. */
    private static final int[] COLUMNS = {1, 0, -1, 0, 1, -1, -1, 1};

    private static final int[] ROWS = {0, 1, 0, -1, 1, 1, -1, -1};
    private static final int SIDES = 4;

    private final Problem problem;
    private final Obstacle object;
    private final Predicate<Pose> fits;
    private final @Nullable Random random;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final Collider collider;
    private final int index;
    private final @Nullable GoalRegion region;
    private final Pose frame;
    private final double pitch;

    /** Whether the robot carries the object in any direction, so that neither its sides nor corners matter. */
    private final boolean anyDirection;

    /** For each direction, how far behind the object's origin a pusher's stands. */
    private final double[] behind = new double[SIDES];

    private final List<State> states = new ArrayList<>();
    private final Frontier frontier = new Frontier();
    private final LongIndex closed = new LongIndex();
    private final Ints passed = new Ints();

    /** A place on the lattice, and the direction that it was entered in, or -1. */
    private record State(int column, int row, int direction, double cost) {}

    /** With random numbers, some of the poses that fit are passed over. */
    NearestSlide(Problem problem, Obstacle object, Predicate<Pose> fits, @Nullable Random random, Meter meter) {
        this.problem = problem;
        this.object = object;
        this.fits = fits;
        this.random = random;
        this.meter = meter;
        memory = meter.allowance(BYTES_TO_A_STATE);
        collider = new Collider(problem, meter);
        index = collider.layout().indexOf(object.id());
        collider.layout().lift(index);
        Shape area = problem.targetRegions().get(object.id());
        region = area == null ? null : GoalRegion.inside(area);
        Robot robot = problem.robot();
        frame = object.pose()
                .withHeading(
                        robot.step().isPresent() ? 0 : object.pose().heading() + SpotArea.direction(object.shape()));
        pitch = robot.step().orElse(collider.layout().body(index).halfWidth());
        anyDirection =
                problem.actions().contact() != Contact.PUSH && robot.step().isEmpty();
        double nose = robot.footprint().map(shape -> shape.bounds().maxX()).orElse(robot.radius());
        for (int direction = 0; direction < behind.length; direction++) {
            Pose facing = frame.withHeading(frame.heading() + direction * Math.PI / 2);
            behind[direction] =
                    nose - object.footprint().at(facing.inverse()).bounds().minX();
        }
        offer(new State(0, 0, -1, 0));
    }

    @Override
    public Task<Optional<Pose>> step() {
        for (int i = 0; i < STATES_IN_A_STEP; i++) {
            if (frontier.isEmpty() || closed.size() > MOST_STATES || !memory.mayKeep(states.size())) {
                return Task.done(Optional.empty());
            }
            State state = states.get(frontier.pop());
            if (closed.add(key(state.column(), state.row(), state.direction()))) {
                meter.expand();
                Pose pose = pose(state.column(), state.row());
                if (fits.test(pose) && (random == null || random.nextInt(3) > 0)) {
                    return Task.done(Optional.of(pose));
                }
                int directions = anyDirection ? COLUMNS.length : SIDES;
                for (int direction = 0; direction < directions; direction++) {
                    slide(state, pose, direction);
                }
            }
        }
        return this;
    }

    private void slide(State state, Pose from, int direction) {
        int column = state.column() + COLUMNS[direction];
        int row = state.row() + ROWS[direction];
        int entered = anyDirection ? -1 : direction;
        boolean back = state.direction() == (direction + 2) % SIDES;
        if (back || closed.contains(key(column, row, entered))) {
            return;
        }
        Pose to = pose(column, row);
        passed.clear();
        if (collider.objectHit(index, Track.linear(from, to), passed) != Collider.NOTHING) {
            return;
        }
        if (problem.actions().contact() == Contact.PUSH
                && collider.robotHit(pusher(from, direction), pusher(to, direction), passed) != Collider.NOTHING) {
            return;
        }
        double cost = state.cost() + from.distanceTo(to) * (1 + THROUGH_A_MOVABLE * passed.size());
        if (state.direction() >= 0 && state.direction() != direction) {
            cost += CORNER * (problem.robot().radius() + SpotArea.radius(object));
        }
        offer(new State(column, row, entered, cost));
    }

    private void offer(State state) {
        Point place = pose(state.column(), state.row()).position();
        double left = region == null ? 0 : region.distanceFrom(place, problem.world());
        frontier.push(state.cost() + (anyDirection ? 1 : HEURISTIC_WEIGHT) * left, states.size());
        states.add(state);
    }

    private Pose pusher(Pose at, int direction) {
        Pose facing = at.withHeading(Pose.wrap(frame.heading() + direction * Math.PI / 2));
        Pose stance = facing.toWorld(Pose.of(-behind[direction], 0));
        return problem.robot().step().isPresent()
                ? stance.withHeading(problem.start().heading())
                : stance;
    }

    private Pose pose(int column, int row) {
        Point place = frame.toWorld(Point.of(column * pitch, row * pitch));
        return Pose.of(place.x(), place.y(), object.pose().heading());
    }

    private static long key(int column, int row, int direction) {
        return (((long) column << Integer.SIZE) + row) * 8 + direction;
    }
}
