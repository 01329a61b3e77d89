package dev.namo.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The values that a problem's builder gathers. A problem keeps a copy that nothing changes. */
final class ProblemSettings {
    final Map<String, Goal> targets = new LinkedHashMap<>();
    final List<List<String>> interchangeable = new ArrayList<>();
    final Map<String, Shape> targetRegions = new LinkedHashMap<>();
    final List<Shape> vacate = new ArrayList<>();
    final List<Goal> via = new ArrayList<>();
    final List<Shape> keepClear = new ArrayList<>();
    final List<Shape> keepOut = new ArrayList<>();
    final List<Terrain> terrain = new ArrayList<>();
    final List<SpeedLimit> speedLimits = new ArrayList<>();
    final List<Door> doors = new ArrayList<>();
    World world;

    @Nullable
    Robot robot;

    @Nullable
    ActionSpace actions;

    @Nullable
    Pose start;

    List<Goal> goals = List.of();
    List<GoalRegion> goalRegions = List.of();
    double tolerance = Problem.DEFAULT_TOLERANCE;
    double overlap = Problem.DEFAULT_OVERLAP;
    boolean mapShowsMovables;

    /** That of the last problem built with {@code mapShowsMovables}. */
    @Nullable
    MapEraser eraser;

    OptionalDouble resolution = OptionalDouble.empty();
    Objective objective = Objective.fewestObjects();
    PlacementCost placementCost = PlacementCost.NONE;
    Intrusion intrusion = Intrusion.ANY;
    long seed;

    ProblemSettings(World world) {
        this.world = Objects.requireNonNull(world, "world");
    }

    ProblemSettings(ProblemSettings other) {
        targets.putAll(other.targets);
        interchangeable.addAll(other.interchangeable);
        targetRegions.putAll(other.targetRegions);
        vacate.addAll(other.vacate);
        via.addAll(other.via);
        keepClear.addAll(other.keepClear);
        keepOut.addAll(other.keepOut);
        terrain.addAll(other.terrain);
        speedLimits.addAll(other.speedLimits);
        doors.addAll(other.doors);
        world = other.world;
        robot = other.robot;
        actions = other.actions;
        start = other.start;
        goals = other.goals;
        goalRegions = other.goalRegions;
        tolerance = other.tolerance;
        overlap = other.overlap;
        mapShowsMovables = other.mapShowsMovables;
        eraser = other.eraser;
        resolution = other.resolution;
        objective = other.objective;
        placementCost = other.placementCost;
        intrusion = other.intrusion;
        seed = other.seed;
    }
}
