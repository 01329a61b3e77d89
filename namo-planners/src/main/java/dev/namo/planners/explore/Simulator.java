package dev.namo.planners.explore;

import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Layer;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.Violation;
import dev.namo.geometry.collision.Collider;
import dev.namo.planners.explore.Percept.Result;
import dev.namo.planners.explore.internal.RemainingPlan;
import dev.namo.planners.explore.internal.RigidMove;
import dev.namo.planners.explore.internal.SeenEdge;
import dev.namo.planners.explore.internal.TripRecord;
import dev.namo.planners.explore.internal.TripSettings;
import dev.namo.planners.explore.internal.VisibilityScan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A robot in a world that only the simulator knows. It does what it can of each {@link Instruction} and answers with a
 * {@link Percept}. It does nothing that {@link PlanValidator} would refuse, so its {@link #trace} is always valid.
 * One thread uses it.
 *
 * <p>The robot stops a centimetre short of what it or its object would hit. Its bumper then feels the outlines right
 * beside it, in view or not, but nothing tells it what its object has hit.
 */
public final class Simulator {
    /** More than planners take for touching, and less than the validator does. */
    private static final double OVERLAP = 2 * Collider.SEARCH_OVERLAP;

    private static final double STOPS_SHORT = 0.01;
    private static final double BUMPER = 0.05;
    private static final int HALVINGS = 12;

    private final Problem problem;
    private final Laser laser;
    private final Collider world;
    private final TripRecord trace;
    private Pose robot;

    /**
     * A robot at a problem's start.
     *
     * @throws UnsupportedProblemException if the problem is one that {@link Explorer#start(Problem)} refuses for one of
     * its settings
     * @throws IllegalArgumentException if the robot starts inside something
     */
    public Simulator(Problem problem, Laser laser) {
        TripSettings.refuse(problem);
        PlanValidator.requireLegalStart(problem);
        this.problem = problem;
        this.laser = Objects.requireNonNull(laser, "laser");
        world = new Collider(problem, OVERLAP, Budget.unlimited().start());
        robot = problem.start();
        trace = new TripRecord(problem.world().bounds(), robot);
    }

    /** What the robot sees where it stands. */
    public Percept look() {
        return observe(Result.DONE);
    }

    /**
     * Does as much of an instruction as the world allows.
     *
     * @throws IllegalArgumentException if it names no movable of the world, or the robot's drive cannot do it
     */
    public Percept perform(Instruction instruction) {
        Result result = Result.DONE;
        if (instruction instanceof Instruction.WalkTo walk) {
            requireDrivable(walk.to());
            result = advance(walk.to(), RigidMove.NOTHING);
        } else if (instruction instanceof Instruction.Manipulate move) {
            requireDrivable(move.to());
            result = carry(move);
        }
        if (result != Result.DONE) {
            trace.fail(problem.robot().radius() / 3);
        }
        return observe(result);
    }

    /** Lets a navigator drive until it stops or the budget, which is for the whole trip, ends. */
    public Instruction.Stop run(Navigator navigator, Budget budget) {
        Meter meter = budget.start();
        Instruction instruction = navigator.next(look(), meter);
        while (!(instruction instanceof Instruction.Stop)) {
            instruction = navigator.next(perform(instruction), meter);
        }
        return (Instruction.Stop) instruction;
    }

    /** What the robot has done so far. A failed attempt moves nothing, so it is no step. */
    public Plan trace() {
        return Plan.of(problem.world(), problem.start(), trace.steps());
    }

    /** To draw over the trace: the floor that is unseen at each moment, and where instructions failed. */
    public List<Layer> layers() {
        return trace.layers();
    }

    private void requireDrivable(Pose to) {
        if (problem.robot().drive() == Drive.DIFFERENTIAL
                && rule(List.of(), Step.walk(List.of(robot, to))) == Violation.Rule.DRIVE) {
            throw new IllegalArgumentException("a differential drive cannot go from " + robot + " to " + to);
        }
    }

    private Result carry(Instruction.Manipulate move) {
        int movable = world.layout().indexOf(move.id());
        if (movable < 0) {
            throw new IllegalArgumentException("no movable has the id \"" + move.id() + "\"");
        }
        Obstacle object = standing(movable);
        Pose after = move.to().toWorld(robot.toLocal(object.pose()));
        Step step = Step.manipulation(List.of(robot, move.to()), object.id(), List.of(object.pose(), after));
        if (!world.isFree(robot, robot)
                || rule(List.of(object.toBuilder().stuck(false).build()), step) != null) {
            return Result.MISSED;
        }
        return world.layout().isImmovable(movable) ? Result.STUCK : advance(move.to(), movable);
    }

    /** The rule that a step breaks when nothing else stands on an endless floor. */
    private Violation.@Nullable Rule rule(List<Obstacle> objects, Step step) {
        Bounds bounds = problem.world().bounds();
        double margin = bounds.width() + bounds.height() + robot.distanceTo(step.end());
        World.Builder floor = World.builder()
                .bounds(bounds.minX() - margin, bounds.minY() - margin, bounds.maxX() + margin, bounds.maxY() + margin);
        objects.forEach(floor::movable);
        Problem alone = Problem.in(floor.build())
                .robot(problem.robot().withPayload(Double.POSITIVE_INFINITY))
                .actions(problem.actions())
                .from(robot)
                .to(step.end());
        return PlanValidator.checkSteps(alone, List.of(step))
                .map(Violation::rule)
                .orElse(null);
    }

    private Result advance(Pose to, int movable) {
        boolean free = RigidMove.isFree(world, movable, robot, to);
        Pose end = free ? to : lastFree(to, movable);
        if (!end.equals(robot)) {
            trace.add(end, movable == RigidMove.NOTHING ? null : standing(movable));
            RigidMove.apply(world, movable, robot, end);
            robot = end;
        }
        return free ? Result.DONE : Result.BLOCKED;
    }

    /** Where a blocked move stops, by bisection. */
    private Pose lastFree(Pose to, int movable) {
        if (!RemainingPlan.isDivisible(problem.robot(), robot, to)) {
            return robot;
        }
        double free = 0;
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double more = free + 1.0 / (1 << halving);
            if (RigidMove.isFree(world, movable, robot, robot.toward(to, more))) {
                free = more;
            }
        }

        free -= STOPS_SHORT / RemainingPlan.span(problem.robot(), robot, to);
        return free > 0 ? robot.toward(to, free) : robot;
    }

    private Obstacle standing(int movable) {
        return world.layout().obstacle(movable).at(world.layout().pose(movable));
    }

    private Percept observe(Result result) {
        VisibilityScan scan = new VisibilityScan(world, robot, laser.range(), laser.fieldOfView());
        List<SeenEdge> edges = new ArrayList<>(scan.sightings());
        if (result != Result.DONE) {
            double feels = problem.robot().radius() + problem.robot().clearance() + BUMPER;
            edges.addAll(new VisibilityScan(world, robot, feels, 2 * Math.PI).sightings());
        }
        List<Sighting> sightings = edges.stream().map(Sighting::of).toList();

        trace.see(scan.view());
        return Percept.of(robot, result, sightings).withView(scan.view());
    }
}
