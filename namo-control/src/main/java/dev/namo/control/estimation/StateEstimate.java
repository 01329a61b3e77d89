package dev.namo.control.estimation;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.control.belief.Belief;
import dev.namo.control.belief.PoseFilter;
import dev.namo.control.belief.ScanMatcher;
import dev.namo.control.belief.TrackedObject;
import dev.namo.control.execution.Measurement;
import dev.namo.control.internal.MissingObjects;
import dev.namo.control.internal.Via;
import dev.namo.control.tracking.Load;
import dev.namo.control.tracking.Poses;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where the robot and its load are. Measurements are filtered at the time that they were taken, and the commands given
 * since carry the estimate on to when the next command will act, which takes both delays out of the loop. What else a
 * measurement shows goes to the {@link Belief}.
 */
public final class StateEstimate {
    /** The variance that a metre or a radian of commanded motion adds. More trusts the sensor more. */
    private static final double SLIP = 1.5e-4;

    private static final double TURN_SLIP = 5e-4;

    /** The variance that a second at rest adds, so that a slow drift is followed. */
    private static final double DRIFT = 1e-6;

    /** The robot is blind when no new measurement has come for this many seconds. */
    private static final double SILENT = 0.5;

    /** It is also blind when the latest measurement is this many seconds old. */
    private static final double OLDEST = 1.5;

    /** For this many seconds after a scan has fitted the map, the reported poses are not needed. */
    private static final double MATCH_LASTS = 0.35;

    /** Stamps that are nearer than this, in seconds, differ only by rounding. */
    private static final double SAME_TIME = 1e-5;

    private final double delay;
    private final Belief belief;
    private final Odometry odometry;
    private final PoseFilter robot;
    private final PoseCorrection correction;
    private Problem problem;
    private Pose lastPassed;
    private @Nullable ScanMatcher matcher;
    private @Nullable Measurement latest;
    private @Nullable Load load;
    private double now;
    private double measured = Double.NEGATIVE_INFINITY;
    private double received;
    private double matched = Double.NEGATIVE_INFINITY;

    public StateEstimate(Problem problem, double noise, Odometry odometry) {
        this.problem = problem;
        this.lastPassed = problem.start();
        delay = odometry.delay();
        this.odometry = odometry;
        belief = new Belief(problem, noise);
        robot = new PoseFilter(problem.start(), noise, 1);
        correction = new PoseCorrection(noise);
    }

    public Belief belief() {
        return belief;
    }

    /** The time of the call under way. */
    public double now() {
        return now;
    }

    /** When the latest measurement was taken. */
    public double measured() {
        return measured;
    }

    /** Whether the measurements are too old to drive by. */
    public boolean isBlind() {
        return now - received > SILENT || now - measured > OLDEST;
    }

    /** From now on an object moves with the robot, or none does. */
    public void carry(@Nullable Load value) {
        load = value;
        belief.carry(value == null ? null : value.id());
    }

    /** The object that moves with the robot. */
    public Optional<TrackedObject> carried() {
        return Optional.ofNullable(load).flatMap(held -> belief.find(held.id()));
    }

    /** Has the robot's pose taken from the coming measurements alone. */
    public void measureAfresh() {
        robot.forget();
    }

    /** Takes the time and the latest measurement, and says whether that is news. */
    public boolean observe(double time, double stamp, Measurement seen) {
        now = time;
        if (stamp < measured - SAME_TIME || seen.equals(latest)) {
            return false;
        }
        latest = seen;
        if (stamp > measured + SAME_TIME) {
            received = time;
            if (stamp - matched > MATCH_LASTS) {
                correction.fade(stamp - measured);
            }
            advance(stamp);
            locate(seen);
            passVia();
        }
        Optional<Pose> expected = carried().map(held -> held.filter().pose());
        List<Obstacle> detections = seen.movables().stream()
                .map(object -> correction.detection(object, seen.robot()))
                .toList();
        belief.observe(measured, robot.pose(), detections, seen.velocities(), seen.gone());
        seen.scan().ifPresent(scan -> belief.observe(robot.pose(), scan));
        TrackedObject held = carried().orElse(null);
        if (load != null && held != null && expected.isPresent()) {
            load.learn(expected.get().turnTo(held.filter().pose()));
        }
        return true;
    }

    /** Drops the places that the robot has passed from the problem. */
    private void passVia() {
        if (!problem.via().isEmpty()) {
            problem = Via.after(problem, List.of(lastPassed, robot.pose()));
            lastPassed = robot.pose();
        }
    }

    private void locate(Measurement seen) {
        Optional<Pose> match = seen.scan().flatMap(scan -> matcher().locate(scan, robot.pose(), seen.robot()));
        if (match.isPresent()) {
            matched = measured;
            robot.correct(match.get());
            correction.learn(seen.robot(), match.get());
        } else if (measured - matched <= MATCH_LASTS) {
            correction.learn(seen.robot(), robot.pose());
        } else {
            robot.correct(correction.robot(seen.robot()));
        }
    }

    private ScanMatcher matcher() {
        if (matcher == null) {
            matcher = new ScanMatcher(belief.fixed());
        }
        return matcher;
    }

    private void advance(double time) {
        Pose before = robot.pose();
        Poses after = at(time);
        double distance = before.distanceTo(after.robot());
        double turn = Math.abs(before.turnTo(after.robot()));
        double drift = DRIFT * Math.min(1, time - measured);
        double place = SLIP * (distance + 0.1 * turn) + drift;
        double heading = TURN_SLIP * (turn + distance / 2) + drift;
        robot.predict(after.robot(), place, heading);
        for (TrackedObject object : belief.objects()) {
            PoseFilter filter = object.filter();
            if (load != null && load.id().equals(object.id())) {
                filter.predict(after.object(), load.slip() * place, load.slip() * heading);
            } else {
                filter.predict(filter.pose(), drift / 10, drift / 10);
            }
        }
        measured = time;
    }

    /** Where the commands so far take the robot and its load by a time. */
    public Poses at(double time) {
        Poses poses = new Poses(
                robot.pose(), carried().map(held -> held.filter().pose()).orElse(Pose.ORIGIN));
        for (Odometry.Leg leg : odometry.between(measured, time)) {
            Pose next = leg.twist().after(poses.robot(), leg.seconds());
            poses = new Poses(next, load == null ? poses.object() : load.after(poses.object(), poses.robot(), next));
        }
        return poses;
    }

    /** Where they will be when the next command acts. */
    public Poses poses() {
        return at(now + delay);
    }

    /** Where the robot will then be. */
    public Pose robot() {
        return poses().robot();
    }

    /** The problem as it was given, but for a new goal and the places that have been passed. */
    public Problem given() {
        return problem;
    }

    /** The problem as it now seems to stand, without those who are walking. */
    public Problem problem() {
        return problem(belief.standing(), robot());
    }

    /** The problem in a world, from a start. */
    public Problem problem(World world, Pose start) {
        return MissingObjects.restated(problem, world, start);
    }

    public void setGoal(Goal goal) {
        problem = problem.toBuilder().to(goal);
    }

    /** Takes the walls of another world. */
    public void replaceWalls(World world) {
        belief.replaceWalls(world);
        matcher = null;
    }
}
