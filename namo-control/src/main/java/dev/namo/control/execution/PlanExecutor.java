package dev.namo.control.execution;

import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.control.internal.Check;
import dev.namo.control.internal.Handholds;
import java.time.Duration;
import java.util.Objects;

/**
 * Drives a robot to a problem's goal, and recovers at the lowest level that will do (Stilman, <i>Autonomous
 * Manipulation of Movable Obstacles</i>, 8.4.4):
 *
 * <ol>
 *   <li>It moves in pieces of up to 0.3 m. Before each it measures, steers back to the path, and validates the piece.
 *   <li>It plans each walk anew when it comes to it, and closes in on the end by iteration.
 *   <li>It feels for an object if the robot has {@link Hands}, and draws it clear of a wall before it moves it on.
 *   <li>If a path no longer works, it asks the planner for others that move the same objects in the same order.
 *   <li>If there are none, or an object will not move, it plans afresh.
 * </ol>
 *
 * <p>A piece turns by about 30° at most. A walk is repeated, up to 8 times, until the robot stands within 1.5 cm and
 * 1.5° of its end. An object is taken for stuck if it resists before it has moved 5 cm, or three grasps fail; one that
 * stands against something is tried six times, since it may have caught on that. The executor gives up when there is no
 * plan, the plan has changed too often, or something unseen stops three walks in a row. If someone may be what leaves
 * no plan, it first waits for them, until there has been no progress for two minutes.
 *
 * <p>The planner gets the {@linkplain #withMargin margin} as more clearance and larger furniture, and at most 40% of
 * the robot's reach. A gap narrower than a quarter of it, or a target against a wall, needs a margin of 0. Where no
 * single motion draws an object clear, as with a straight push, it slides along the wall and may graze it.
 *
 * <p>An executor is immutable, and may drive several robots on several threads.
 *
 * <pre>{@code
 * Execution execution = PlanExecutor.using(Planners.auto()).execute(problem, driver);
 * }</pre>
 */
public final class PlanExecutor {
    private final ExecutorSettings settings;

    private PlanExecutor(ExecutorSettings settings) {
        this.settings = settings;
    }

    /** The executor that plans with a planner. */
    public static PlanExecutor using(Planner planner) {
        Objects.requireNonNull(planner, "planner");
        return new PlanExecutor(
                new ExecutorSettings(planner, Budget.of(Duration.ofSeconds(10)), 0.08, 16, 20, Handholds.HEIGHT));
    }

    /** This executor with another budget for each search. Cancelling it ends the run. By default 10 s. */
    public PlanExecutor withBudget(Budget budget) {
        Objects.requireNonNull(budget, "budget");
        return with(budget, settings.margin(), settings.measurements(), settings.mostReplans(), settings.handHeight());
    }

    /**
     * This executor with another gap that paths leave for error, beyond the robot's own clearance. About four times the
     * tracker's noise is right. Where there is no such path, a half and a quarter are tried. By default 0.08 m.
     */
    public PlanExecutor withMargin(double margin) {
        Check.notNegative("margin", margin);
        return with(settings.budget(), margin, settings.measurements(), settings.mostReplans(), settings.handHeight());
    }

    /** This executor averaging another number of measurements at each stop. By default 16. */
    public PlanExecutor withMeasurements(int measurements) {
        Check.positive("measurements", measurements);
        return with(settings.budget(), settings.margin(), measurements, settings.mostReplans(), settings.handHeight());
    }

    /** This executor giving up after another number of changes of plan. By default 20. */
    public PlanExecutor withMostReplans(int count) {
        Check.notNegative("count", count);
        return with(settings.budget(), settings.margin(), settings.measurements(), count, settings.handHeight());
    }

    /** This executor feeling for objects, with a robot's {@link Hands}, at another height. By default 0.85 m. */
    public PlanExecutor withHandHeight(double height) {
        Check.positive("handHeight", height);
        return with(settings.budget(), settings.margin(), settings.measurements(), settings.mostReplans(), height);
    }

    private PlanExecutor with(Budget budget, double margin, int measurements, int mostReplans, double handHeight) {
        return new PlanExecutor(
                new ExecutorSettings(settings.planner(), budget, margin, measurements, mostReplans, handHeight));
    }

    /**
     * Plans from where the robot is seen, and drives it until it has arrived or nothing is left to try. Nothing is
     * held when this returns.
     *
     * @throws dev.namo.api.UnsupportedProblemException if the robot has a step, or the planner does not serve such
     * problems
     */
    public Execution execute(Problem problem, RobotDriver driver) {
        return new Run(settings, problem, driver).execute(null);
    }

    /**
     * As {@link #execute(Problem, RobotDriver)}, starting with the objects, holds and places that a plan has chosen.
     * If its manipulations keep less than half of the margin, it starts with their objects and their order alone.
     */
    public Execution execute(Problem problem, Plan plan, RobotDriver driver) {
        plan.movedObjects().forEach(problem.world()::movable);
        return new Run(settings, problem, driver).execute(plan);
    }
}
