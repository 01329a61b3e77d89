package dev.namo.control.loop;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.control.Twist;
import dev.namo.control.belief.Belief;
import dev.namo.control.estimation.Odometry;
import dev.namo.control.estimation.StateEstimate;
import dev.namo.control.perception.LaserScan;
import dev.namo.control.safety.Doors;
import dev.namo.control.safety.Guard;
import dev.namo.control.safety.Yielding;
import dev.namo.control.tracking.MobileBase;
import dev.namo.control.tracking.Poses;
import dev.namo.control.tracking.StepTracker;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Turns the step under way into the command that goes out. It has the tracker stop at the nearest of the stop lines of
 * the caller, the supervisor, the doors and the people. The {@link Guard} then has the last word.
 */
final class Governor {
    /** The guard counts as holding the robot for these seconds after it last braked. */
    private static final double GUARDED = 0.5;

    private final double delay;
    private final StateEstimate estimate;
    private final MobileBase base;
    private final Odometry odometry;
    private final Doors doors;
    private final Yielding yielding;
    private final Guard guard;
    private Optional<WaitReason> waiting = Optional.empty();
    private Optional<Point> guardedPlace = Optional.empty();
    private double guardedAt = Double.NEGATIVE_INFINITY;

    Governor(Problem problem, double delay, StateEstimate estimate, MobileBase base, Odometry odometry) {
        this.delay = delay;
        this.estimate = estimate;
        this.base = base;
        this.odometry = odometry;
        doors = new Doors(problem);
        yielding = new Yielding(problem.robot(), estimate, delay);
        guard = new Guard(problem.robot(), odometry);
    }

    Doors doors() {
        return doors;
    }

    void see(LaserScan scan, double stamp) {
        guard.see(scan, stamp);
    }

    /** The place in the world for which the guard has just braked, if it has. */
    Optional<Point> guarded() {
        return guardedPlace.filter(place -> estimate.now() - guardedAt < GUARDED);
    }

    /** What keeps the robot from going on, by the last command. */
    Optional<WaitReason> waitReason() {
        return waiting;
    }

    /** The velocity to drive at, a tick after the last. */
    Twist command(double tick, boolean paused, Supervisor supervisor) {
        Poses poses = estimate.poses();
        StopLine line = stopLine(poses.robot(), paused, supervisor);
        double amongPeople = base.tracker().map(yielding::speed).orElse(Double.POSITIVE_INFINITY);
        Twist twist = base.wanted(poses, tick, line.time(), amongPeople);
        Optional<Point> hit = guard.hitAhead(twist, estimate.now() + delay, handled(supervisor, poses));
        if (hit.isPresent()) {
            twist = base.braking(tick);
            guardedPlace = hit.map(poses.robot()::toWorld);
            guardedAt = estimate.now();
        }
        base.commanded(twist, tick);
        odometry.commanded(estimate.now(), twist);
        boolean atLine = base.isAtRest()
                && base.tracker()
                        .filter(tracker -> tracker.clock() >= line.time())
                        .isPresent();
        if (reasonToStopNow(paused).isPresent() || atLine) {
            waiting = Optional.of(line.reason());
        } else {
            waiting = hit.filter(place -> base.isAtRest()).map(place -> WaitReason.OBSTACLE);
        }
        return twist;
    }

    /** Notes that the base has been told to stand at once, a tick after the last command. */
    void halt(double tick) {
        base.tracker().ifPresent(StepTracker::halt);
        base.commanded(Twist.ZERO, 0);
        odometry.commanded(estimate.now() + tick, Twist.ZERO);
    }

    private StopLine stopLine(Pose robot, boolean paused, Supervisor supervisor) {
        double beforeDoor = doors.look(robot, base.tracker(), estimate.carried());
        Optional<WaitReason> reason = reasonToStopNow(paused);
        if (reason.isPresent()) {
            return StopLine.now(reason.get());
        }
        StopLine line = new StopLine(beforeDoor, WaitReason.DOOR).or(supervisor.stopLine());
        StepTracker tracker = base.tracker().orElse(null);
        if (tracker == null) {
            return line;
        }
        return line.or(new StopLine(yielding.stopTime(tracker, line.time()), WaitReason.PERSON));
    }

    private Optional<WaitReason> reasonToStopNow(boolean paused) {
        if (paused) {
            return Optional.of(WaitReason.PAUSE);
        }
        if (estimate.isBlind()) {
            return Optional.of(WaitReason.POSE);
        }
        if (guard.hasLostLaser(estimate.now())) {
            return Optional.of(WaitReason.SCAN);
        }
        return Optional.empty();
    }

    /** Says which hits, in the robot's frame, are on the object that it is meant to touch. Nothing stuck ever is. */
    private Predicate<Point> handled(Supervisor supervisor, Poses poses) {
        Belief belief = estimate.belief();
        return hit -> supervisor
                .handled()
                .flatMap(belief::find)
                .filter(object -> !object.obstacle().isStuck()
                        && belief.isPartOf(object, poses.robot().toWorld(hit)))
                .isPresent();
    }
}
