package dev.namo.control.trajectory;

import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.internal.Check;
import dev.namo.control.trajectory.internal.TimedStep;
import dev.namo.geometry.PlanValidator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A plan with a clock: where the robot is and how fast it goes at each moment, within its {@linkplain Robot#speed
 * speed}, turn rate and accelerations. It is immutable.
 *
 * <p>A differential drive follows the arcs for which the plan's chords stand. Corners are rounded where that is valid
 * and keeps as much of the robot's margin as the plan did. The robot is at rest between steps and where it changes
 * gear. Where a jump of curvature cannot be rounded, as on a car's tightest turn, it slows until the jump in its rate
 * of turn is no more than the limit allows in 50 ms. Making one takes time linear in the plan's length.
 *
 * <pre>{@code
 * Trajectory trajectory = Trajectory.of(problem, plan);
 * Twist velocity = trajectory.velocityAt(2.5);
 * }</pre>
 */
public final class Trajectory {
    private final List<TimedStep> steps;
    private final Plan plan;

    /** When each step starts, and when the last one ends. */
    private final double[] starts;

    private Trajectory(List<TimedStep> steps, Plan planned) {
        this.steps = steps;
        plan = Plan.of(
                planned.initialWorld(),
                planned.start(),
                steps.stream().map(TimedStep::sampled).toList());
        starts = new double[steps.size() + 1];
        for (int i = 0; i < steps.size(); i++) {
            starts[i + 1] = starts[i] + steps.get(i).duration();
        }
    }

    /**
     * The trajectory of a plan, which need not reach the goal. It passes the places of {@link Problem#via} that the
     * plan does. If it would miss one in motion, as it may a pose, the steps are split so that it stops at them.
     *
     * @throws IllegalArgumentException if the plan is not valid, or is so tight that no curve of the drive fits where
     *     its chords do. The library's planners leave that room
     */
    public static Trajectory of(Problem problem, Plan plan) {
        PlanValidator.checkSteps(problem, plan.steps()).ifPresent(violation -> {
            throw new IllegalArgumentException("the plan is not valid: " + violation);
        });
        Trajectory trajectory = timed(problem, plan);
        if (ViaStops.missed(problem, trajectory.plan) > ViaStops.missed(problem, plan)) {
            return timed(problem, ViaStops.addedTo(problem, plan));
        }
        return trajectory;
    }

    private static Trajectory timed(Problem problem, Plan plan) {
        Trajectory trajectory = new Trajectory(TimedStep.of(problem, plan.steps()), plan);
        if (PlanValidator.checkSteps(problem, trajectory.plan.steps()).isEmpty()) {
            return trajectory;
        }
        // A rounded corner is checked along other chords than it is written with, which may tell at a limit.
        trajectory = new Trajectory(TimedStep.of(problem, plan.steps(), false), plan);
        PlanValidator.checkSteps(problem, trajectory.plan.steps()).ifPresent(violation -> {
            throw new IllegalArgumentException("the plan leaves no room for the drive's true arcs: " + violation);
        });
        return trajectory;
    }

    /** How many seconds it takes. */
    public double duration() {
        return starts[steps.size()];
    }

    /** The valid plan that has the same steps, with a pose for each of the {@link #times}. */
    public Plan plan() {
        return plan;
    }

    /** For each step of the {@link #plan}, the seconds from the start at its poses. They are at most 0.1 s apart. */
    public List<List<Double>> times() {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> steps.get(i).times().stream()
                        .map(time -> starts[i] + time)
                        .toList())
                .toList();
    }

    /** The robot and the world some seconds from the start, or at the end from the {@link #duration} on. */
    public Plan.Moment at(double seconds) {
        int index = stepAt(seconds);
        if (index < 0) {
            return new Plan.Moment(plan.start(), plan.initialWorld(), index);
        }
        TimedStep step = steps.get(index);
        World world = plan.worldAfter(index);
        for (int k = 0; k < step.sampled().moved().size(); k++) {
            world = world.move(step.sampled().moved().get(k).id(), step.object(k, seconds - starts[index]));
        }
        return new Plan.Moment(step.pose(seconds - starts[index]), world, index);
    }

    /** The robot's velocity some seconds from the start. */
    public Twist velocityAt(double seconds) {
        int index = stepAt(seconds);
        return index < 0 ? Twist.ZERO : steps.get(index).velocity(seconds - starts[index]);
    }

    private int stepAt(double seconds) {
        int found = Arrays.binarySearch(starts, Check.notNegative("seconds", seconds) + 0.0);
        return Math.min(steps.size() - 1, found >= 0 ? found : -found - 2);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f m in %.1f s", plan.length(), duration());
    }
}
