package dev.namo.api;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question for a {@link Planner}: a world, a robot in it, what it can do, and where it or the objects must end. It is
 * immutable, and {@link #toBuilder} makes a changed copy.
 *
 * <pre>{@code
 * Problem problem = Problem.in(world).robot(Robot.disc(0.3)).actions(ActionSpaces.push()).from(1, 2.5).to(7, 4);
 * }</pre>
 *
 * <p>What must be done is given by {@link #goals}, {@link #via}, {@link #targets}, {@link #targetRegions} and {@link
 * #vacate}. What is allowed is given by the {@link #robot}, its {@link #actions}, {@link #keepOut} and {@link
 * #keepClear}. {@link #costs} says which of two plans is better.
 */
public final class Problem extends ProblemPlaces {
    /** The tolerance of a problem for which none is given, in metres. */
    public static final double DEFAULT_TOLERANCE = 0.05;

    /** The overlap that is forgiven at the start of a problem for which none is given, in metres. */
    public static final double DEFAULT_OVERLAP = 0.05;

    private final ProblemSettings settings;
    private final World world;
    private final Robot robot;
    private final ActionSpace actions;
    private final Pose start;
    private final Costs costs;

    private Problem(ProblemSettings settings) {
        super(settings);
        this.settings = settings;
        world = settings.eraser == null ? settings.world : settings.eraser.erase(settings.world);
        robot = given(settings.robot, "a robot: call robot(...)");
        actions = given(settings.actions, "an action space: call actions(...)");
        start = given(settings.start, "a start: call from(...)");
        ProblemChecks.require(this);
        costs = new Costs(this);
    }

    private static <T> T given(@Nullable T value, String what) {
        if (value == null) {
            throw new IllegalStateException("a problem needs " + what);
        }
        return value;
    }

    /** Starts a problem in a world. */
    public static Builder in(World world) {
        return new Builder(new ProblemSettings(world));
    }

    /** A builder that starts from this problem's values. */
    public Builder toBuilder() {
        return new Builder(new ProblemSettings(settings)).world(world);
    }

    /** The world at the start. If the map {@linkplain #mapShowsMovables showed the movables}, it no longer does. */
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

    /** The first of the {@link #goals}, if there is one. */
    public Optional<Goal> goal() {
        return settings.goals.isEmpty() ? Optional.empty() : Optional.of(settings.goals.get(0));
    }

    /** Where the robot may end. Any one of these or of the {@link #goalRegions} will do. */
    public List<Goal> goals() {
        return settings.goals;
    }

    /** The parts of the floor in which the robot may end. */
    public List<GoalRegion> goalRegions() {
        return settings.goalRegions;
    }

    /** Whether the robot has a goal or a goal region. Only a task for objects may leave its end open. */
    public boolean hasGoal() {
        return !goals().isEmpty() || !goalRegions().isEmpty();
    }

    /** How far from its goal or target a body may end. */
    public double tolerance() {
        return settings.tolerance;
    }

    /** The grid cell to start planning with, if not one that suits the robot's size. It is no part of validity. */
    public OptionalDouble resolution() {
        return settings.resolution;
    }

    /** What makes a plan better. By default {@link Objective#fewestObjects}. */
    public Objective objective() {
        return settings.objective;
    }

    /** The objective, if it is one of prices. */
    public Optional<Prices> prices() {
        return objective() instanceof Prices prices ? Optional.of(prices) : Optional.empty();
    }

    /** What a plan and each of its parts cost. */
    public Costs costs() {
        return costs;
    }

    /** What is added to the work of a move for the place where it leaves the object. */
    public PlacementCost placementCost() {
        return settings.placementCost;
    }

    /** How far a moved object may intrude on space that the robot has not got to yet. By default, any way. */
    public Intrusion intrusion() {
        return settings.intrusion;
    }

    /**
     * How deeply a body may overlap another at the start, as sensed ones do. It may go on doing so, by at most this,
     * until they first part; planners never deepen it. An object that overlaps more deeply cannot be moved.
     */
    public double overlap() {
        return settings.overlap;
    }

    /**
     * Whether the map was made with the furniture in place, so that the cells that a movable overlaps count as free.
     * They are found once for each map, in the first world that has it. A later world that is given to the same builder
     * or to {@link #toBuilder} has those cells freed and no others, wherever its movables stand.
     */
    public boolean mapShowsMovables() {
        return settings.mapShowsMovables;
    }

    /** The seed of a planner's random choices. By default 0. */
    public long seed() {
        return settings.seed;
    }

    @Override
    public String toString() {
        String ends = Stream.concat(goals().stream(), goalRegions().stream())
                .map(Object::toString)
                .collect(Collectors.joining(" or "));
        return robot + " from " + start + (via().isEmpty() ? "" : " via " + via()) + (hasGoal() ? " to " + ends : "")
                + (targets().isEmpty() ? "" : " with targets " + targets()) + ", " + world;
    }

    /** Gathers a problem's values. {@link #to} or {@link #build} ends it. */
    public static final class Builder {
        private final ProblemSettings settings;

        private Builder(ProblemSettings settings) {
            this.settings = settings;
        }

        /** A builder with this one's values, which can be changed apart from it. */
        public Builder copy() {
            return new Builder(new ProblemSettings(settings));
        }

        /** Sets {@link Problem#world}. */
        public Builder world(World value) {
            settings.world = Objects.requireNonNull(value, "world");
            return this;
        }

        /** Sets {@link Problem#robot}. */
        public Builder robot(Robot value) {
            settings.robot = value;
            return this;
        }

        /** Sets {@link Problem#actions}. */
        public Builder actions(ActionSpace value) {
            settings.actions = value;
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
            settings.start = value;
            return this;
        }

        /** Adds to {@link Problem#targets}. */
        public Builder target(String id, Goal target) {
            settings.targets.put(id, Objects.requireNonNull(target, "target"));
            return this;
        }

        /** Adds to {@link Problem#targetRegions}. The object may not have a target too. */
        public Builder targetRegion(String id, Shape region) {
            settings.targetRegions.put(id, Objects.requireNonNull(region, "region"));
            return this;
        }

        /** Adds to {@link Problem#vacate}. */
        public Builder vacate(Shape zone) {
            settings.vacate.add(Objects.requireNonNull(zone, "zone"));
            return this;
        }

        /** Adds to {@link Problem#via}. */
        public Builder via(Goal place) {
            settings.via.add(Objects.requireNonNull(place, "place"));
            return this;
        }

        /** Drops all of {@link Problem#via}. */
        public Builder clearVia() {
            settings.via.clear();
            return this;
        }

        /** Drops all {@link Problem#targets} and their groups, all target regions, and all that is to be vacated. */
        public Builder clearTargets() {
            settings.targets.clear();
            settings.targetRegions.clear();
            settings.vacate.clear();
            settings.interchangeable.clear();
            return this;
        }

        /** Adds a group to {@link Problem#interchangeable}. Each of its objects needs a target, and no other group. */
        public Builder interchangeable(Collection<String> ids) {
            settings.interchangeable.add(List.copyOf(ids));
            return this;
        }

        /** Sets {@link Problem#tolerance}. */
        public Builder tolerance(double value) {
            settings.tolerance = Require.notNegative("tolerance", value);
            return this;
        }

        /** Sets {@link Problem#resolution}. */
        public Builder resolution(double value) {
            settings.resolution = OptionalDouble.of(Require.positive("resolution", value));
            return this;
        }

        /** Adds to {@link Problem#keepClear}. */
        public Builder keepClear(Shape zone) {
            settings.keepClear.add(Objects.requireNonNull(zone, "zone"));
            return this;
        }

        /** Adds to {@link Problem#keepOut}. */
        public Builder keepOut(Shape zone) {
            settings.keepOut.add(Objects.requireNonNull(zone, "zone"));
            return this;
        }

        /** Adds to {@link Problem#terrain}. */
        public Builder terrain(Shape shape, double factor) {
            settings.terrain.add(new Terrain(shape, factor));
            return this;
        }

        /** Adds to {@link Problem#speedLimits}, in m/s. */
        public Builder speedLimit(Shape shape, double speed) {
            settings.speedLimits.add(new SpeedLimit(shape, speed));
            return this;
        }

        /** Adds to {@link Problem#doors}, with a price in metres of walking. */
        public Builder door(String id, Shape shape, double price) {
            settings.doors.add(new Door(id, shape, price));
            return this;
        }

        /** Sets {@link Problem#objective} to some prices. */
        public Builder prices(Prices value) {
            return objective(value);
        }

        /** Sets {@link Problem#objective}. */
        public Builder objective(Objective value) {
            settings.objective = Objects.requireNonNull(value, "objective");
            return this;
        }

        /** Sets {@link Problem#overlap}. */
        public Builder overlap(double value) {
            settings.overlap = Require.notNegative("overlap", value);
            return this;
        }

        /** Sets {@link Problem#mapShowsMovables}. */
        public Builder mapShowsMovables(boolean value) {
            settings.mapShowsMovables = value;
            if (!value) {
                settings.eraser = null;
            }
            return this;
        }

        /** Sets {@link Problem#placementCost}. */
        public Builder placementCost(PlacementCost value) {
            settings.placementCost = Objects.requireNonNull(value, "placementCost");
            return this;
        }

        /** Sets {@link Problem#intrusion}. */
        public Builder intrusion(Intrusion value) {
            settings.intrusion = Objects.requireNonNull(value, "intrusion");
            return this;
        }

        /** Sets {@link Problem#seed}. */
        public Builder seed(long value) {
            settings.seed = value;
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
            return toAnyOf(Objects.requireNonNull(value, "goal"));
        }

        /** The problem of getting into a region. */
        public Problem to(GoalRegion region) {
            return toAnyOf(List.of(), List.of(region));
        }

        /** The problem of reaching whichever goal is cheapest. */
        public Problem toAnyOf(Goal... any) {
            return toAnyOf(List.of(any), List.of());
        }

        /** The problem of reaching whichever goal or region is cheapest. With none, it has targets alone. */
        public Problem toAnyOf(Collection<Goal> places, Collection<GoalRegion> regions) {
            settings.goals = List.copyOf(places);
            settings.goalRegions = List.copyOf(regions);
            return build();
        }

        /** The problem, with the goal that it already has, or with targets alone. */
        public Problem build() {
            if (settings.mapShowsMovables && (settings.eraser == null || !settings.eraser.isFor(settings.world))) {
                settings.eraser = new MapEraser(settings.world);
            }
            return new Problem(new ProblemSettings(settings));
        }
    }
}
