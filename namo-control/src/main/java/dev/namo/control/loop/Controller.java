package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.execution.Measurement;
import dev.namo.control.internal.Check;
import dev.namo.control.internal.LinkActions;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Drives a wheeled base to a problem's goal from inside the caller's own loop. Given the time and what was sensed, it
 * returns a velocity and what the hands should do. It starts no thread and never waits: it plans a slice in each call.
 *
 * <pre>{@code
 * Controller controller = Controller.builder(problem, Planners.auto()).build();
 * MotionCommand command;
 * do {
 *     command = controller.update(robot.now(), robot.measure());
 *     robot.drive(command.twist(), command.hold());
 * } while (!command.isFinal());
 * }</pre>
 *
 * <p>It tracks holonomic, differential and car drives within the robot's limits. It pushes with the bare bumper,
 * whatever the robot's reach, and steers the object back to its line; use {@code ActionSpaces.stablePush()}. When
 * something goes wrong it backs off or drives on, as is safe, and plans again. One thread uses it at a time.
 */
public final class Controller {
    /** The robot stops when the latest measurement is this many seconds old. */
    private static final double STALE = 0.5;

    /** A longer pause between two calls counts as this many seconds, so that it allows no jump of velocity. */
    private static final double LONGEST_TICK = 0.25;

    private final Problem problem;
    private final Tuning tuning;
    private final StateEstimate estimate;
    private final Base base;
    private final Supervisor supervisor;
    private double last = Double.NaN;

    private Controller(Problem problem, Tuning tuning) {
        this.problem = problem;
        this.tuning = tuning;
        Problem erased =
                LinkActions.in(problem.toBuilder().mapShowsMovables(false).build());
        estimate = new StateEstimate(erased, tuning);
        base = new Base(erased);
        supervisor = new Supervisor(erased, tuning, estimate, base);
    }

    /**
     * Starts a controller for one run. The planner is also asked for plain walks.
     *
     * @throws UnsupportedProblemException if the robot has a step, since a base does not keep to tiles
     */
    public static Builder builder(Problem problem, Planner planner) {
        if (problem.robot().step().isPresent()) {
            throw new UnsupportedProblemException("the controller does not drive a robot with a step");
        }
        return new Builder(problem, Objects.requireNonNull(planner, "planner"));
    }

    /**
     * What to do now. Call it at a steady rate of 10 Hz or more, with the latest measurement, new or not. A movable
     * that the measurement shows for the first time is added to the world.
     *
     * @param now the time in seconds, on the clock that stamps the measurements
     * @throws UnsupportedProblemException if the planner does not serve the problem
     */
    public MotionCommand update(double now, Measurement sensed) {
        if (Check.finite("now", now) < last) {
            throw new IllegalArgumentException("time must not run backwards, but now is " + now + " after " + last);
        }
        if (sensed.time() > now + STALE) {
            throw new IllegalArgumentException(
                    "the measurement is from " + sensed.time() + " s, but now is " + now + " s: they need one clock");
        }
        double tick = Double.isNaN(last) ? 0 : Math.min(LONGEST_TICK, now - last);
        last = now;
        estimate.observe(sensed);
        boolean blind = now - estimate.measured() > STALE;
        if (!blind) {
            supervisor.update(now);
        }
        Phase phase = supervisor.phase();
        boolean over = phase == Phase.ARRIVED || phase == Phase.FAILED;
        if (over) {
            base.abort();
        }
        Twist twist = base.command(estimate.at(now + tuning.delay()), tick, blind);
        estimate.commanded(now, twist);
        return new MotionCommand(twist, supervisor.hold(), blind && !over ? Phase.WAITING : phase);
    }

    /** Takes another map in place of the world's. The next {@link #update} checks the way ahead against it. */
    public void updateMap(OccupancyMap map) {
        World old = estimate.world();
        boolean ownBounds = old.fixed()
                .map()
                .filter(known -> known.bounds().equals(old.bounds()))
                .isEmpty();
        World.Builder world = World.builder().map(map).bounds(ownBounds ? old.bounds() : map.bounds());
        old.fixed().obstacles().forEach(fixed -> world.fixed(fixed.id(), fixed.shape()));
        old.movables().forEach(world::movable);
        estimate.replace(problem.toBuilder()
                .world(world.build())
                .clearTargets()
                .to(problem.start())
                .world());
    }

    /** Where the robot was, by the filtered measurements, when the latest was taken. */
    public Pose robot() {
        return estimate.at(estimate.measured()).robot();
    }

    /** The world as it now seems to stand. Objects that would not move are marked as stuck. */
    public World world() {
        return estimate.world();
    }

    /** The walk or manipulation under way, whole, with poses at most 0.1 s apart. */
    public Optional<Step> step() {
        return base.tracker().map(tracker -> tracker.step().sampled());
    }

    /** All that has gone wrong so far, in order. */
    public List<Incident> incidents() {
        return supervisor.incidents();
    }

    /** Gathers a controller's settings. */
    public static final class Builder {
        private final Problem problem;
        private final Planner planner;
        private Budget budget = Budget.of(Duration.ofSeconds(5));
        private Budget slice = Budget.of(Duration.ofMillis(10));
        private double margin = 0.05;
        private double noise = 0.02;
        private double delay = 0.1;
        private double handTime = 0.5;
        private int mostIncidents = 20;

        private Builder(Problem problem, Planner planner) {
            this.problem = problem;
            this.planner = planner;
        }

        /** Sets the budget of each search, over all its slices. By default 5 s. */
        public Builder budget(Budget value) {
            budget = Objects.requireNonNull(value, "budget");
            return this;
        }

        /** Sets how much one call may search. By default 10 ms. Counts of expansions make a run repeatable. */
        public Builder slice(Budget value) {
            slice = Objects.requireNonNull(value, "slice");
            return this;
        }

        /**
         * Sets the gap that the robot and its load keep for error, on top of their clearances. Where 40 slices find no
         * plan, half is tried too, and after 40 more none. By default 0.05 m.
         */
        public Builder margin(double metres) {
            margin = Check.notNegative("margin", metres);
            return this;
        }

        /** Sets the standard deviation of each measured coordinate, in metres and radians. By default 0.02. */
        public Builder noise(double deviation) {
            noise = Check.notNegative("noise", deviation);
            return this;
        }

        /** Sets the seconds from a command until the base acts on it, at most 1. By default 0.1. */
        public Builder delay(double seconds) {
            delay = Check.between("delay", seconds, 0, 1);
            return this;
        }

        /** Sets the seconds that hands take to close or to open. A push needs none. By default 0.5. */
        public Builder handTime(double seconds) {
            handTime = Check.notNegative("handTime", seconds);
            return this;
        }

        /** Sets how many incidents it puts up with before it gives up. By default 20. */
        public Builder mostIncidents(int count) {
            Check.notNegative("mostIncidents", count);
            mostIncidents = count;
            return this;
        }

        /** A controller that has done nothing yet. */
        public Controller build() {
            return new Controller(
                    problem, new Tuning(planner, budget, slice, margin, noise, delay, handTime, mostIncidents));
        }
    }
}
