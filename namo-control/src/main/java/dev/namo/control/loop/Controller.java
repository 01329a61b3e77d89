package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Door;
import dev.namo.api.Goal;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.belief.Belief;
import dev.namo.control.estimation.Odometry;
import dev.namo.control.estimation.StateEstimate;
import dev.namo.control.estimation.SteadyClock;
import dev.namo.control.execution.Measurement;
import dev.namo.control.internal.Check;
import dev.namo.control.internal.LinkActions;
import dev.namo.control.recovery.Recovery;
import dev.namo.control.routing.SearchSettings;
import dev.namo.control.tracking.MobileBase;
import dev.namo.geometry.collision.Walls;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
 * whatever the robot's reach, and steers the object back to its line; use {@code ActionSpaces.stablePush()}. It gives
 * way to people. Once it has had a scan, it stops short of whatever the laser sees, and stops if the laser falls
 * silent. That is no certified safety function. When something goes wrong it waits or plans again, and gives up only
 * after a {@linkplain Builder#patience time without progress}. One thread uses it at a time.
 */
public final class Controller {
    private final Problem problem;
    private final SteadyClock clock = new SteadyClock();
    private final StateEstimate estimate;
    private final MobileBase base;
    private final IncidentLog log;
    private final Governor governor;
    private final Supervisor supervisor;
    private Optional<WaitReason> waiting = Optional.empty();
    private boolean paused;

    private Controller(Builder builder, ControllerSettings settings) {
        problem = builder.problem;
        Problem erased =
                LinkActions.in(problem.toBuilder().mapShowsMovables(false).build());
        // Indexing the walls of a large map takes longer than a slice, so it is not left to the first call.
        Walls.of(erased.world().fixed(), Budget.unlimited().start());
        Odometry odometry = new Odometry(settings.delay());
        estimate = new StateEstimate(erased, settings.search().noise(), odometry);
        base = new MobileBase(erased, settings.delay());
        log = new IncidentLog(settings.mostIncidents());
        governor = new Governor(erased, settings.delay(), estimate, base, odometry);
        supervisor = builder.steps == null
                ? new TripSupervisor(settings, estimate, base, log)
                : new PlanSupervisor(settings, estimate, base, log, builder.steps, builder.times);
    }

    /**
     * Starts a controller. The planner is also asked for plain walks.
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
     * What to do now. Call it at a steady rate of 10 Hz or more, with the latest measurement, new or not.
     *
     * @param now the time in seconds, on the clock that stamps the measurements. It may step back
     * @throws UnsupportedProblemException if the planner does not serve the problem
     */
    public MotionCommand update(double now, Measurement sensed) {
        clock.advance(now, sensed.time());
        log.setTime(now);
        if (estimate.observe(clock.now(), clock.stamp(), sensed)) {
            sensed.scan().ifPresent(scan -> governor.see(scan, clock.stamp()));
        }
        if (!isOver() && !paused && !waiting.equals(Optional.of(WaitReason.LIMIT))) {
            log.setWaiting(waiting);
            supervisor.pass(clock.tick());
        }
        if (!isOver() && !estimate.isBlind()) {
            supervisor.update(paused, governor.guarded());
        }
        if (isOver()) {
            base.abort();
        }
        Twist twist = governor.command(clock.tick(), paused, supervisor);
        waiting = isOver() ? Optional.empty() : governor.waitReason().or(supervisor::waitReason);
        return command(twist);
    }

    private boolean isOver() {
        return log.hasGivenUp() || supervisor.phase() == Phase.ARRIVED;
    }

    private MotionCommand command(Twist twist) {
        if (log.hasGivenUp()) {
            return new MotionCommand(twist, Optional.empty(), Phase.FAILED);
        }
        return new MotionCommand(twist, supervisor.hold(), waiting.isPresent() ? Phase.WAITING : supervisor.phase());
    }

    /**
     * The command to stand at once, for a cycle in which the caller has nothing to give to {@link #update}. The next
     * update sets off again from rest.
     */
    public MotionCommand halt() {
        governor.halt(clock.tick());
        waiting = isOver() ? Optional.empty() : Optional.of(WaitReason.POSE);
        return command(Twist.ZERO);
    }

    /**
     * Sends the robot to another goal, during a trip or after one. It keeps what it has learnt, and the problem's
     * targets. It lets go of a load where it comes to rest. The goal that it is making for or has reached changes
     * nothing.
     *
     * @throws IllegalStateException if the robot is one of a {@link TeamController}, and so follows the team's plan
     */
    public void setGoal(Goal goal) {
        if (!(supervisor instanceof TripSupervisor trip)) {
            throw new IllegalStateException("a controller that follows a team's plan takes no other goal");
        }
        Problem given = estimate.given();
        if (log.hasGivenUp()
                || !given.goals().equals(List.of(goal))
                || !given.goalRegions().isEmpty()) {
            estimate.setGoal(goal);
            log.startTrip();
            trip.redirect();
        }
    }

    /** Has the robot brake along its path and wait, with its load in hand, or go on. A pause may last for any time. */
    public void setPaused(boolean value) {
        paused = value;
    }

    /**
     * The next of the problem's doors, from about five seconds before the robot must brake for it until it is through.
     */
    public Optional<Door> door() {
        return governor.doors().ahead();
    }

    /** Says whether one of the problem's doors is open, as all are at first. The robot waits before one that is not. */
    public void setDoorOpen(String id, boolean open) {
        governor.doors().setOpen(id, open);
    }

    /** Why the last command was {@link Phase#WAITING}, if it was. */
    public Optional<WaitReason> waitReason() {
        return waiting;
    }

    /**
     * Sets the time of the {@linkplain Builder#follow given plan} beyond which the robot must not go, infinite at
     * first. It brakes so as to come to rest there, and goes on when the limit is raised. One that is set within the
     * robot's braking distance is overrun.
     *
     * @throws IllegalStateException if it follows no given plan
     */
    void setLimit(double planTime) {
        if (Double.isNaN(planTime)) {
            throw new IllegalArgumentException("planTime must be a number, but is NaN");
        }
        following().setLimit(planTime);
    }

    /**
     * The time of the {@linkplain Builder#follow given plan} that the robot has got to. It never falls, and is infinite
     * once the last step is done.
     *
     * @throws IllegalStateException if it follows no given plan
     */
    double progress() {
        return following().progress();
    }

    private PlanSupervisor following() {
        if (supervisor instanceof PlanSupervisor plan) {
            return plan;
        }
        throw new IllegalStateException("the controller follows no given plan: call follow(...) on its builder");
    }

    /** Takes another map in place of the world's. The next {@link #update} checks the way ahead against it. */
    public void updateMap(OccupancyMap map) {
        World old = estimate.belief().world();
        boolean ownBounds = old.fixed()
                .map()
                .filter(known -> known.bounds().equals(old.bounds()))
                .isEmpty();
        World.Builder world = World.builder().map(map).bounds(ownBounds ? old.bounds() : map.bounds());
        old.fixed().obstacles().forEach(fixed -> world.fixed(fixed.id(), fixed.shape()));
        old.movables().stream().filter(object -> !Belief.isMark(object.id())).forEach(world::movable);
        estimate.replaceWalls(problem.toBuilder()
                .world(world.build())
                .clearTargets()
                .to(problem.start())
                .world());
    }

    /** Where the robot was, by the filtered measurements, when the latest was taken. */
    public Pose robot() {
        return estimate.at(estimate.measured()).robot();
    }

    /**
     * The world as it now seems to stand. An object keeps the id under which it was first known. What would not move,
     * what moves by itself, and what only the laser has seen are stuck movables.
     */
    public World world() {
        return estimate.belief().world();
    }

    /** The walk or manipulation under way, whole, with poses at most 0.1 s apart. */
    public Optional<Step> step() {
        return base.tracker().map(tracker -> tracker.step().sampled());
    }

    /** All that has gone wrong so far, in order. */
    public List<Incident> incidents() {
        return log.all();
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
        private int mostIncidents = Integer.MAX_VALUE;
        private double patience = Recovery.DEFAULT_PATIENCE;
        private @Nullable List<Step> steps;
        private List<List<Double>> times = List.of();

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
         * plan, half is tried too, and after 40 more none. A margin is given up if it makes the trip a quarter and 3 m
         * longer. By default 0.05 m.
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

        /** Sets how many incidents it puts up with on one trip before it gives up. By default any number. */
        public Builder mostIncidents(int count) {
            Check.notNegative("mostIncidents", count);
            mostIncidents = count;
            return this;
        }

        /** Sets for how long it goes on without progress before it gives up. By default two minutes. */
        public Builder patience(Duration time) {
            patience = Check.positive("patience", time.getSeconds() + time.getNano() / 1e9);
            return this;
        }

        /**
         * Has it follow some steps as they are, in place of plans of its own. It keeps its limits, gives way to people
         * and is guarded, but goes round nothing, so the steps need clearance for its errors.
         *
         * @param planTimes for each step, a time for each pose, which never falls. They only name the places along the
         *     plan for {@link Controller#setLimit} and {@link Controller#progress}
         */
        Builder follow(List<Step> plan, List<List<Double>> planTimes) {
            Timetable.check(plan, planTimes, problem.world());
            steps = List.copyOf(plan);
            times = planTimes.stream().map(List::copyOf).toList();
            return this;
        }

        /**
         * Drives the problem in imagination for some time on this thread, and keeps nothing of it. In a JVM that has
         * just started, the first calls of a controller take many slices each, because they load classes. Call this
         * while the robot starts up, for two seconds or so. It changes no later command.
         *
         * @throws UnsupportedProblemException if the planner does not serve the problem
         */
        public Builder warmUp(Duration time) {
            WarmUp.run(() -> withDelay(0), problem.start(), time);
            return this;
        }

        /** A controller that has done nothing yet. */
        public Controller build() {
            return withDelay(delay);
        }

        private Controller withDelay(double seconds) {
            SearchSettings search = new SearchSettings(planner, budget, slice, margin, noise);
            return new Controller(this, new ControllerSettings(search, seconds, handTime, mostIncidents, patience));
        }
    }
}
