package dev.namo.control.routing;

import dev.namo.api.Contact;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.belief.Belief;
import dev.namo.control.internal.Outline;
import dev.namo.control.tracking.DraggedLoad;
import dev.namo.control.tracking.Load;
import dev.namo.control.tracking.PointPush;
import dev.namo.control.tracking.StepTracker;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One step of a plan that moves an object, with the tests of whether it can be made and whether it is going well. */
public final class PlannedMove {
    /** A body this many metres off its path is not steered back. */
    public static final double STRAYED = 0.1;

    private static final double STRAYED_TURN = PortableMath.toRadians(20);

    /** An object that stands this far from where the plan has it needs another plan. */
    private static final double DISPLACED = 0.06;

    /**
     * An error in the robot's heading misplaces a far object more. This is allowed in addition for each metre that the
     * object is farther than {@link #NEAR}.
     */
    private static final double ERROR_PER_METRE = 0.04;

    private static final double NEAR = 2;

    /** An object whose outline has changed by this much needs another plan too. */
    private static final double RESHAPED = 0.12;

    /** How far to the side of its stance the robot may start, and how far askew. Less backs off more often. */
    static final double ALIGNED = 0.02;

    static final double ALIGNED_TURN = PortableMath.toRadians(4);
    private static final int MOST_APPROACHES = 3;

    private final Problem problem;
    private final Step step;
    private final Step.Move held;
    private final PlannedWalk walk;
    private final boolean breakaway;
    private @Nullable TimedStep timed;
    private int approaches;
    private boolean finished;

    /** An object that is not as the plan has it, and a sentence that says how. */
    public record Displacement(String id, String message) {}

    private PlannedMove(PlannedWalk walk, Step step, boolean breakaway) {
        this.breakaway = breakaway;
        this.walk = walk;
        problem = atSpeedOfLoad(walk.problem());
        this.step = step;
        held = step.moved().get(0);
    }

    /** The problem with the speed at which its robot can steer a load. */
    public static Problem atSpeedOfLoad(Problem problem) {
        Robot robot = problem.robot();
        Contact contact = problem.actions().contact();
        double speed = robot.speed();
        if (contact == Contact.DRAG) {
            speed = Math.min(speed, DraggedLoad.SPEED);
        } else if (contact == Contact.PUSH && robot.footprint().isEmpty()) {
            speed = Math.min(speed, PointPush.SPEED);
        }
        return problem.toBuilder().robot(robot.withSpeed(speed)).build();
    }

    /** The manipulations of a problem's plan. */
    static List<PlannedMove> all(Problem problem, Plan plan) {
        List<PlannedMove> all = new ArrayList<>();
        for (int i = 0; i < plan.steps().size(); i++) {
            if (!plan.steps().get(i).isWalk()) {
                all.add(new PlannedMove(
                        PlannedWalk.before(problem, plan, i), plan.steps().get(i), false));
            }
        }
        return all;
    }

    /** A move that only draws this one's object clear, and is no part of the plan. It takes over the walk to here. */
    PlannedMove breakaway(Problem plannedIn, Step tow) {
        List<Pose> poses = new ArrayList<>(walk.poses());
        poses.add(tow.start());
        return new PlannedMove(new PlannedWalk(plannedIn, poses), tow, true);
    }

    public boolean isBreakaway() {
        return breakaway;
    }

    /** The problem that it was planned in, with the world as the plan has it by then. */
    public Problem problem() {
        return problem;
    }

    public Step step() {
        return step;
    }

    /**
     * The task of timing it. A breakaway keeps its corners, since on any other path the object would not leave the wall
     * as it must.
     */
    public Task<TimedStep> timing() {
        return TimedStep.timing(problem, step, !breakaway).map(result -> {
            timed = result;
            return result;
        });
    }

    /** The step with its clock, once its {@link #timing} is done. */
    public TimedStep timed() {
        return Objects.requireNonNull(timed);
    }

    /** The plan's own walk to it. */
    public PlannedWalk walk() {
        return walk;
    }

    public String id() {
        return held.id();
    }

    public String name() {
        return "\"" + held.id() + "\"";
    }

    public Load load() {
        return Load.of(problem, step);
    }

    public void finish() {
        finished = true;
    }

    public boolean isFinished() {
        return finished;
    }

    /** Where the robot must stand for the planned hold, as the object stands in a world. */
    Pose stance(World world) {
        return world.movable(id()).pose().toWorld(held.path().get(0).toLocal(step.start()));
    }

    /** Counts an approach that has ended at a pose. Says whether to start: it is lined up, or has tried enough. */
    public boolean tryFrom(Pose robot, World world) {
        approaches++;
        Pose error = stance(world).toLocal(robot);
        boolean isLinedUp = Math.abs(error.y()) <= ALIGNED
                && Math.abs(error.x()) <= 2 * ALIGNED
                && Math.abs(error.heading()) <= ALIGNED_TURN;
        return isLinedUp || approaches >= MOST_APPROACHES;
    }

    /** The first of its objects that is no longer where or what the plan has it, if there is one. */
    public Optional<Displacement> displacement(Problem now) {
        for (Step.Move move : step.moved()) {
            Optional<String> change = changeOf(move, now);
            if (change.isPresent()) {
                return Optional.of(new Displacement(move.id(), "\"" + move.id() + "\" " + change.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<String> changeOf(Step.Move move, Problem now) {
        Obstacle object = now.world().find(move.id()).orElse(null);
        if (object == null || isOutOfPlace(object, move, now.start())) {
            return Optional.of("is no longer where the plan has it");
        }
        if (object.isStuck()) {
            return Optional.of("is seen to be stuck");
        }
        if (object.mass() > now.robot().payload()) {
            return Optional.of("is seen to be too heavy");
        }
        Shape planned = problem.world().movable(move.id()).shape();
        if (Outline.difference(object.shape(), planned) > RESHAPED) {
            return Optional.of("is seen to have another shape");
        }
        return Optional.empty();
    }

    private boolean isOutOfPlace(Obstacle object, Step.Move move, Pose robot) {
        double sensingError = ERROR_PER_METRE * Math.max(0, robot.distanceTo(object.pose()) - NEAR);
        return Belief.distance(object, nudged(move, object)) > DISPLACED + sensingError;
    }

    /** A bumper meets an object early if that is larger than it seemed, and so pushes it a little along its path. */
    private Pose nudged(Step.Move move, Obstacle object) {
        Pose start = move.path().get(0);
        if (problem.actions().contact() != Contact.PUSH || move.path().size() < 2) {
            return start;
        }
        Pose along = start.withHeading(start.bearingTo(move.path().get(1)));
        double metres =
                Math.max(0, Math.min(DISPLACED, along.toLocal(object.pose()).x()));
        return along.toWorld(Pose.of(metres, 0)).withHeading(start.heading());
    }

    /** What has come into its way. */
    public Optional<Obstruction> obstruction(Problem now) {
        return Obstructions.of(now, problem.world(), step);
    }

    /** Whether the object is too far from its path to be steered back. */
    public boolean hasStrayed(Pose object, StepTracker tracker) {
        Pose wanted = tracker.step().object(0, tracker.clock());
        double slack = problem.actions().contact() == Contact.DRAG ? Margins.DRAG_MARGINS : 1;
        // A lag along the way is the tracker's to judge.
        return object.distanceTo(wanted)
                        > slack * STRAYED + Math.abs(tracker.error().x())
                || Math.abs(object.turnTo(wanted)) > slack * STRAYED_TURN;
    }

    /** Whether the object has left the place where it started. */
    public boolean hasBudged(Pose object) {
        return object.distanceTo(held.path().get(0)) > STRAYED;
    }
}
