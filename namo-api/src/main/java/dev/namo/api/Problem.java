package dev.namo.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A question for a {@link Planner}: a world, a robot in it, what it can do, and where it or the objects must end.
 *
 * <pre>{@code
 * Problem problem = Problem.in(world).robot(Robot.disc(0.3)).actions(ActionSpaces.push()).from(1, 2.5).to(7, 4);
 * }</pre>
 */
public final class Problem {
    /** The tolerance of a problem for which none is given, in metres. */
    public static final double DEFAULT_TOLERANCE = 0.05;

    private final World world;
    private final Robot robot;
    private final ActionSpace actions;
    private final Pose start;
    private final @Nullable Goal goal;
    private final Map<String, Goal> targets;
    private final List<List<String>> interchangeable;
    private final double tolerance;
    private final OptionalDouble resolution;
    private final List<Shape> keepClear;
    private final PlacementCost placementCost;
    private final Intrusion intrusion;
    private final long seed;

    private Problem(Builder builder) {
        world = builder.world;
        robot = given(builder.robot, "a robot: call robot(...)");
        actions = given(builder.actions, "an action space: call actions(...)");
        start = given(builder.start, "a start: call from(...)");
        goal = builder.goal;
        targets = Collections.unmodifiableMap(new LinkedHashMap<>(builder.targets));
        interchangeable = List.copyOf(builder.interchangeable);
        tolerance = builder.tolerance;
        resolution = builder.resolution;
        keepClear = List.copyOf(builder.keepClear);
        placementCost = builder.placementCost;
        intrusion = builder.intrusion;
        seed = builder.seed;
        if (goal == null && targets.isEmpty()) {
            throw new IllegalStateException("a problem needs a goal for the robot or a target for an object");
        }
        for (String id : targets.keySet()) {
            if (world.find(id).isEmpty()) {
                throw new IllegalArgumentException("\"" + id + "\" has a target, but is no movable of the world");
            }
        }
        Set<String> grouped = new HashSet<>();
        for (String id : interchangeable.stream().flatMap(List::stream).toList()) {
            if (!targets.containsKey(id)) {
                throw new IllegalArgumentException("\"" + id + "\" is interchangeable, but has no target");
            }
            if (!grouped.add(id)) {
                throw new IllegalArgumentException("\"" + id + "\" is listed as interchangeable twice");
            }
        }
    }

    private static <T> T given(@Nullable T value, String what) {
        if (value == null) {
            throw new IllegalStateException("a problem needs " + what);
        }
        return value;
    }

    /** Starts a problem in a world. */
    public static Builder in(World world) {
        return new Builder(world);
    }

    /** A builder that starts from this problem's values. */
    public Builder toBuilder() {
        Builder builder = in(world).robot(robot).actions(actions).from(start).tolerance(tolerance);
        builder.goal = goal;
        builder.resolution = resolution;
        builder.targets.putAll(targets);
        builder.interchangeable.addAll(interchangeable);
        builder.keepClear.addAll(keepClear);
        return builder.placementCost(placementCost).intrusion(intrusion).seed(seed);
    }

    /** The world at the start. */
    public World world() {
        return world;
    }

    /** The robot. */
    public Robot robot() {
        return robot;
    }

    /** What the robot can do. */
    public ActionSpace actions() {
        return actions;
    }

    /** Where the robot stands. */
    public Pose start() {
        return start;
    }

    /** Where the robot must end. Only a problem with targets may leave this open. */
    public Optional<Goal> goal() {
        return Optional.ofNullable(goal);
    }

    /** Where objects must end, by id. */
    public Map<String, Goal> targets() {
        return targets;
    }

    /** The groups of objects that share their targets: each of a group's targets must get one of its objects. */
    public List<List<String>> interchangeable() {
        return interchangeable;
    }

    /** How far from its goal or target a body may end. */
    public double tolerance() {
        return tolerance;
    }

    /** The grid cell to start planning with, if not one that suits the robot's size. It is no part of validity. */
    public OptionalDouble resolution() {
        return resolution;
    }

    /** The zones, in world coordinates, where no moved object may be left. */
    public List<Shape> keepClear() {
        return keepClear;
    }

    /** What planners add to the work of a move for the place where it leaves the object. */
    public PlacementCost placementCost() {
        return placementCost;
    }

    /** How far a moved object may intrude on space that the robot has not got to yet. By default, any way. */
    public Intrusion intrusion() {
        return intrusion;
    }

    /** The seed of a planner's random choices. By default 0. */
    public long seed() {
        return seed;
    }

    @Override
    public String toString() {
        return robot + " from " + start + (goal == null ? "" : " to " + goal)
                + (targets.isEmpty() ? "" : " with targets " + targets) + ", " + world;
    }

    /** Gathers a problem's values. {@link #to} or {@link #build} ends it. */
    public static final class Builder {
        private final Map<String, Goal> targets = new LinkedHashMap<>();
        private final List<List<String>> interchangeable = new ArrayList<>();
        private final List<Shape> keepClear = new ArrayList<>();
        private World world;
        private @Nullable Robot robot;
        private @Nullable ActionSpace actions;
        private @Nullable Pose start;
        private @Nullable Goal goal;
        private double tolerance = DEFAULT_TOLERANCE;
        private OptionalDouble resolution = OptionalDouble.empty();
        private PlacementCost placementCost = PlacementCost.NONE;
        private Intrusion intrusion = Intrusion.ANY;
        private long seed;

        private Builder(World world) {
            this.world = Objects.requireNonNull(world, "world");
        }

        /** Sets {@link Problem#world}. */
        public Builder world(World value) {
            world = Objects.requireNonNull(value, "world");
            return this;
        }

        /** Sets {@link Problem#robot}. */
        public Builder robot(Robot value) {
            robot = value;
            return this;
        }

        /** Sets {@link Problem#actions}. */
        public Builder actions(ActionSpace value) {
            actions = value;
            return this;
        }

        /** Sets {@link Problem#start}, with heading 0. */
        public Builder from(double x, double y) {
            return from(Pose.of(x, y));
        }

        /** Sets {@link Problem#start}, with heading 0. */
        public Builder from(Point place) {
            return from(place.x(), place.y());
        }

        /** Sets {@link Problem#start}. */
        public Builder from(Pose value) {
            start = value;
            return this;
        }

        /** Adds to {@link Problem#targets}. */
        public Builder target(String id, Goal target) {
            targets.put(id, Objects.requireNonNull(target, "target"));
            return this;
        }

        /** Adds a group to {@link Problem#interchangeable}. Each of its objects needs a target, and no other group. */
        public Builder interchangeable(Collection<String> ids) {
            interchangeable.add(List.copyOf(ids));
            return this;
        }

        /** Sets {@link Problem#tolerance}. */
        public Builder tolerance(double value) {
            tolerance = Require.notNegative("tolerance", value);
            return this;
        }

        /** Sets {@link Problem#resolution}. */
        public Builder resolution(double value) {
            resolution = OptionalDouble.of(Require.positive("resolution", value));
            return this;
        }

        /** Adds to {@link Problem#keepClear}. */
        public Builder keepClear(Shape zone) {
            keepClear.add(Objects.requireNonNull(zone, "zone"));
            return this;
        }

        /** Sets {@link Problem#placementCost}. */
        public Builder placementCost(PlacementCost value) {
            placementCost = Objects.requireNonNull(value, "placementCost");
            return this;
        }

        /** Sets {@link Problem#intrusion}. */
        public Builder intrusion(Intrusion value) {
            intrusion = Objects.requireNonNull(value, "intrusion");
            return this;
        }

        /** Sets {@link Problem#seed}. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** The problem of reaching a place, with any heading. */
        public Problem to(double x, double y) {
            return to(Goal.at(x, y));
        }

        /** The problem of reaching a place, with any heading. */
        public Problem to(Point place) {
            return to(place.x(), place.y());
        }

        /** The problem of reaching a pose, heading included. */
        public Problem to(Pose pose) {
            return to(Goal.at(pose));
        }

        /** The problem of reaching a goal. */
        public Problem to(Goal value) {
            goal = Objects.requireNonNull(value, "goal");
            return build();
        }

        /** The problem, with the goal that it already has, or with targets alone. */
        public Problem build() {
            return new Problem(this);
        }
    }
}
