package dev.namo.control.trajectory.internal;

import dev.namo.api.Budget;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.control.Twist;
import dev.namo.control.Vector3;
import dev.namo.control.internal.Tasks;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One step from rest to rest. It is valid unless some arc has no room, which only the validator will tell. */
public final class TimedStep {
    /** Where the written poses break a rule, the robot goes this share of its speed, up to so many times over. */
    static final double SLOWER = 0.75;

    private static final int MOST_SLOWINGS = 10;

    /** How far the differences between written poses may exceed the limits on acceleration. */
    private static final double EXCESS = 1.08;

    /** How far they may exceed a limit on speed or curvature. It is half of what the validators allow. */
    static final double LIMIT_SLACK = 1.005;

    /** The written poses that are checked in one step of a task. */
    private static final int BATCH = 50;

    private final Robot robot;
    private final Step planned;
    private final StepCheck check;
    private @Nullable SpeedProfile profile;
    private final List<Double> times = new ArrayList<>(List.of(0.0));
    private Step sampled;

    private TimedStep(Problem problem, Collider collider, Step step) {
        robot = problem.robot();
        planned = step;
        check = new StepCheck(problem, collider, step);
        sampled = check.through(List.of(step.start()), List.of(0.0));
    }

    /** Times the steps of a plan for a problem. */
    public static List<TimedStep> of(Problem problem, List<Step> steps) {
        return of(problem, steps, true);
    }

    /** The same, with the corners {@code rounded} or left as they are. */
    public static List<TimedStep> of(Problem problem, List<Step> steps, boolean rounded) {
        Collider collider = collider(problem);
        Layout layout = collider.layout();
        List<TimedStep> timed = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            timed.add(timing(problem, collider, steps, i, rounded).run());
            steps.get(i).moved().forEach(move -> layout.place(layout.indexOf(move.id()), move.end()));
        }
        return timed;
    }

    /** Times one step a little at a time. */
    public static Task<TimedStep> timing(Problem problem, Step step, boolean rounded) {
        return () -> timing(problem, collider(problem), List.of(step), 0, rounded);
    }

    private static Collider collider(Problem problem) {
        return new Collider(
                problem, 4 * Collider.SEARCH_OVERLAP, Budget.unlimited().start());
    }

    private static Task<TimedStep> timing(
            Problem problem, Collider collider, List<Step> steps, int index, boolean rounded) {
        Robot robot = problem.robot();
        Step step = steps.get(index);
        Layout layout = collider.layout();
        collider.inHand().clear();
        if (robot.reach() <= robot.clearance()) {
            for (Step near : steps.subList(Math.max(0, index - 1), Math.min(steps.size(), index + 2))) {
                near.moved().forEach(move -> collider.inHand().add(layout.indexOf(move.id())));
            }
        }
        step.moved().forEach(move -> layout.lift(layout.indexOf(move.id())));
        TimedStep timed = new TimedStep(problem, collider, step);
        boolean faster = rounded && !keepsItsCorners(problem, step);
        Task<List<Pose>> poses = faster && step.isWalk() && robot.drive() == Drive.HOLONOMIC
                ? EvenTurns.of(timed.check, step.robot())
                : Task.done(step.robot());
        return poses.then(way -> new Rounding(robot, timed.check, faster).of(Chords.curves(way, robot.drive())))
                .then(path -> path.isEmpty() ? Task.done(timed) : timed.along(path, problem));
    }

    /** Rounding would leave a lattice, and would spend the reserve that keeps a pushed object on the bumper. */
    static boolean keepsItsCorners(Problem problem, Step step) {
        return problem.robot().step().isPresent()
                || (!step.isWalk() && problem.actions().contact() == Contact.PUSH);
    }

    private Task<TimedStep> along(List<Curve> path, Problem problem) {
        return () -> {
            SpeedProfile speeds = new SpeedProfile(path, robot, new SpeedZones(problem.speedLimits()));
            profile = speeds;
            return slowed(speeds, 0);
        };
    }

    /** Writes the poses, and goes more slowly where they break a rule. */
    private Task<TimedStep> slowed(SpeedProfile speeds, int slowings) {
        return () -> {
            sample(speeds, SpeedProfile.period(robot));
            List<double[]> faults = new ArrayList<>();
            List<Integer> batches = IntStream.iterate(1, i -> i < times.size(), i -> i + BATCH)
                    .boxed()
                    .toList();
            return Tasks.forEach(batches, first -> addFaults(first, faults), faults::isEmpty)
                    .then(faultless -> {
                        if (faultless || slowings == MOST_SLOWINGS) {
                            return Task.done(this);
                        }
                        speeds.slow(faults, SLOWER);
                        return slowed(speeds, slowings + 1);
                    });
        };
    }

    private void sample(SpeedProfile speeds, double period) {
        times.subList(1, times.size()).clear();
        List<Pose> poses = new ArrayList<>(List.of(planned.start()));
        List<Double> indices = new ArrayList<>(List.of(0.0));
        double start = 0;
        for (double stop : speeds.stops()) {
            int count = (int) Math.ceil((stop - start) / period);
            for (int i = 1; i <= count; i++) {
                times.add(start + (stop - start) * i / count);
                SpeedProfile.Place place = speeds.at(times.get(times.size() - 1));
                poses.add(place.pose());
                indices.add(place.index());
            }
            start = stop;
        }
        poses.set(poses.size() - 1, planned.end());
        indices.set(indices.size() - 1, planned.robot().size() - 1.0);
        sampled = check.through(poses, indices);
    }

    /** Adds the spans of a batch in which a chord cuts a corner into something, or the velocity changes too fast. */
    private void addFaults(int first, List<double[]> faults) {
        List<Pose> poses = sampled.robot();
        for (int i = first; i < Math.min(first + BATCH, poses.size()); i++) {
            if (!check.isFree(sampled, i, 0) && bends(i)) {
                faults.add(new double[] {times.get(i - 1), times.get(i)});
            } else if (i > 1 && isAbrupt(i)) {
                faults.add(new double[] {times.get(i - 2), times.get(i)});
            }
        }
    }

    private boolean bends(int i) {
        List<Pose> poses = sampled.robot();
        return bends(poses.get(i - 1), pose((times.get(i - 1) + times.get(i)) / 2), poses.get(i));
    }

    /** Whether a shorter chord would lie any nearer to a curve through three poses, in place or in heading. */
    static boolean bends(Pose from, Pose middle, Pose to) {
        Vector3 chord = new Vector3(to.x() - from.x(), to.y() - from.y(), from.turnTo(to));
        Vector3 half = new Vector3(middle.x() - from.x(), middle.y() - from.y(), from.turnTo(middle));
        return half.minus(chord.times(half.dot(chord) / Math.max(1e-18, chord.dot(chord))))
                        .length()
                > 1e-6;
    }

    private boolean isAbrupt(int i) {
        double first = times.get(i - 1) - times.get(i - 2);
        return isAbrupt(robot, sampled.robot().subList(i - 2, i + 1), first, times.get(i) - times.get(i - 1));
    }

    /** Whether three poses, with some seconds between them, break a robot's limits. */
    static boolean isAbrupt(Robot robot, List<Pose> poses, double first, double second) {
        Pose a = poses.get(0);
        Pose b = poses.get(1);
        Pose c = poses.get(2);
        double allowed = EXCESS * (first + second) / 2;
        double x = (c.x() - b.x()) / second - (b.x() - a.x()) / first;
        double y = (c.y() - b.y()) / second - (b.y() - a.y()) / first;
        return Planar.length(x, y) > allowed * robot.acceleration()
                || Math.abs(b.turnTo(c) / second - a.turnTo(b) / first) > allowed * robot.turnAcceleration()
                || b.distanceTo(c) > LIMIT_SLACK * second * robot.speed()
                || Math.abs(b.turnTo(c)) > LIMIT_SLACK * second * robot.turnRate();
    }

    /** The step with a pose for each of the {@link #times}. */
    public Step sampled() {
        return sampled;
    }

    /** The seconds from the step's start. */
    public List<Double> times() {
        return Collections.unmodifiableList(times);
    }

    /** How many seconds it takes. */
    public double duration() {
        return times.get(times.size() - 1);
    }

    /** Where the robot is at a time. Before the step and after it, it stands at that end. */
    public Pose pose(double time) {
        return place(time).pose();
    }

    /** Where in the planned step the robot is at a time: the index of a pose, and a fraction of the way to the next. */
    public double index(double time) {
        return time >= duration() ? planned.robot().size() - 1 : place(time).index();
    }

    /** The last time at which the robot is no farther than an {@link #index}. */
    public double timeAt(double index) {
        double early = 0;
        double late = duration();
        if (index >= index(late)) {
            return late;
        }
        while (late - early > 1e-6) {
            double middle = (early + late) / 2;
            if (index(middle) <= index) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return early;
    }

    /** The robot's velocity at a time. */
    public Twist velocity(double time) {
        return time <= 0 || time >= duration() ? Twist.ZERO : place(time).velocity();
    }

    /** Where one of the step's objects is at a time. */
    public Pose object(int move, double time) {
        SpeedProfile.Place place = place(time);
        return place.pose().toWorld(check.held(planned.moved().get(move), place.index()));
    }

    private SpeedProfile.Place place(double time) {
        return profile == null
                ? new SpeedProfile.Place(planned.start(), 0, Twist.ZERO)
                : profile.at(Math.max(0, Math.min(profile.duration(), time)));
    }
}
