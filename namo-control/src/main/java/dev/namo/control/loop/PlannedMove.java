package dev.namo.control.loop;

import dev.namo.api.internal.PortableMath;
import dev.namo.api.Contact;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.belief.Belief;
import dev.namo.control.internal.Outline;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One step of a plan that moves an object, with the tests of whether it can be made and whether it is going well. */
final class PlannedMove {
    /** A body this many metres off its path is not steered back. */
    static final double STRAYED = 0.1;

    private static final double STRAYED_TURN = PortableMath.toRadians(20);

    /** An object that stands this far from where the plan has it needs another plan. */
    private static final double DISPLACED = 0.06;

    /** What is added to that for each metre beyond some from the robot, whose error in heading tells from afar. */
    private static final double DOUBT = 0.04;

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
    private final Walks.Planned walk;
    private final boolean breakaway;
    private @Nullable TimedStep timed;
    private int approaches;
    private boolean finished;

    private PlannedMove(Walks.Planned walk, Step step, boolean breakaway) {
        this.breakaway = breakaway;
        this.walk = walk;
        problem = atSpeedOfLoad(walk.problem());
        this.step = step;
        held = step.moved().get(0);
    }

    /** The problem with the speed at which its robot can steer a load. */
    static Problem atSpeedOfLoad(Problem problem) {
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
                        Walks.Planned.before(problem, plan, i), plan.steps().get(i), false));
            }
        }
        return all;
    }

    /** A move that only draws its object clear, and is no part of the plan. */
    static PlannedMove breakaway(Problem problem, Step step) {
        return new PlannedMove(new Walks.Planned(problem, List.of(step.start())), step, true);
    }

    boolean isBreakaway() {
        return breakaway;
    }

    /** The problem that it was planned in, with the world as the plan has it by then. */
    Problem problem() {
        return problem;
    }

    Step step() {
        return step;
    }

    /** A breakaway keeps its corners, since on any other path the object would not leave the wall as it must. */
    Task<Boolean> timing() {
        return TimedStep.timing(problem, step, !breakaway).map(result -> {
            timed = result;
            return true;
        });
    }

    /** The step with its clock, once its {@link #timing} is done. */
    TimedStep timed() {
        return Objects.requireNonNull(timed);
    }

    /** The plan's own walk to it. */
    Walks.Planned walk() {
        return walk;
    }

    String id() {
        return held.id();
    }

    String name() {
        return "\"" + held.id() + "\"";
    }

    Load load() {
        return Load.of(problem, step);
    }

    void finish() {
        finished = true;
    }

    boolean isFinished() {
        return finished;
    }

    /** Where the robot must stand for the planned hold, as the object stands in a world. */
    Pose stance(World world) {
        return world.movable(id()).pose().toWorld(held.path().get(0).toLocal(step.start()));
    }

    /** Whether to start from a pose: it is near enough to the stance, or other approaches have done no better. */
    boolean tryFrom(Pose robot, World world) {
        Pose error = stance(world).toLocal(robot);
        return ++approaches >= MOST_APPROACHES
                || (Math.abs(error.y()) <= ALIGNED
                        && Math.abs(error.x()) <= 2 * ALIGNED
                        && Math.abs(error.heading()) <= ALIGNED_TURN);
    }

    /** Whether it can no longer be made as things now stand. If so, the reason is reported. */
    boolean isSpoilt(Problem now, IncidentLog log) {
        if (isDisplaced(now, log)) {
            return true;
        }
        Optional<Obstructions.Obstruction> obstruction = obstruction(now);
        obstruction.ifPresent(found ->
                log.report(Incident.Kind.BLOCKED, found.object(), found.name() + " is in the way of " + name()));
        return obstruction.isPresent();
    }

    /** Whether one of its objects is no longer where or what the plan has it. If so, that is reported. */
    boolean isDisplaced(Problem now, IncidentLog log) {
        for (Step.Move move : step.moved()) {
            Optional<String> change = now.world()
                    .find(move.id())
                    .map(object -> changeOf(object, move, now))
                    .orElse(Optional.of("is no longer where the plan has it"));
            if (change.isPresent()) {
                log.report(Incident.Kind.DISPLACED, Optional.of(move.id()), "\"" + move.id() + "\" " + change.get());
                return true;
            }
        }
        return false;
    }

    private Optional<String> changeOf(Obstacle object, Step.Move move, Problem now) {
        double doubt = DOUBT * Math.max(0, now.start().distanceTo(object.pose()) - NEAR);
        if (Belief.distance(object, nudged(move, object)) > DISPLACED + doubt) {
            return Optional.of("is no longer where the plan has it");
        } else if (object.isStuck() || object.mass() > now.robot().payload()) {
            return Optional.of("is seen to be " + (object.isStuck() ? "stuck" : "too heavy"));
        } else if (Outline.difference(
                        object.shape(), problem.world().movable(move.id()).shape())
                > RESHAPED) {
            return Optional.of("is seen to have another shape");
        }
        return Optional.empty();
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
    Optional<Obstructions.Obstruction> obstruction(Problem now) {
        return Obstructions.of(now, problem.world(), step);
    }

    boolean hasStrayed(Pose object, StepTracker tracker) {
        Pose wanted = tracker.step().object(0, tracker.clock());
        double slack = problem.actions().contact() == Contact.DRAG ? Margins.SWING : 1;
        // A lag along the way is the tracker's to judge.
        return object.distanceTo(wanted)
                        > slack * STRAYED + Math.abs(tracker.error().x())
                || Math.abs(object.turnTo(wanted)) > slack * STRAYED_TURN;
    }

    boolean hasBudged(Pose object) {
        return object.distanceTo(held.path().get(0)) > STRAYED;
    }
}
