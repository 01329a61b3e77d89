package dev.namo.control.walk;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.control.internal.Cubic;
import dev.namo.geometry.collision.Planar;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A step of a plan with a clock. The base and the objects keep to the planned path exactly, within the gait's limits.
 * A held object cannot round a corner at speed without a blow to the hands, so the course comes to rest at each corner
 * of a manipulation, as it does at both ends.
 */
final class Course {
    /** A change of velocity below this, in metres or radians a second, is rounding. */
    private static final double STRAIGHT = 1e-5;

    private final Step step;
    private final List<Obstacle> objects;
    /** When each pose would be passed at full speed. */
    private final double[] due;
    /** The runs from rest to rest, by the time at which they start. */
    private final NavigableMap<Double, Run> runs = new TreeMap<>();

    private double duration;

    /**
     * A stretch of {@link #due} that takes {@code duration} seconds, of which {@code ramp} at each end change speed.
     */
    private record Run(double from, double to, double duration, double ramp) {
        double dueAt(double time) {
            double t = Math.min(time, duration);
            double covered = ramp * (Cubic.area(t / ramp) - Cubic.area((t - duration) / ramp + 1));
            return from + (to - from) * covered / (duration - ramp);
        }
    }

    /** The course of a step that moves some objects, taking {@code slowness} times as long as the gait allows. */
    Course(Step step, List<Obstacle> objects, Gait gait, double slowness) {
        this.step = step;
        this.objects = objects;
        due = new double[step.robot().size()];
        for (int i = 1; i < due.length; i++) {
            due[i] = due[i - 1] + slowness * seconds(i, gait);
        }
        int start = 0;
        for (int i = 1; i < due.length; i++) {
            if (i == due.length - 1 || (!step.isWalk() && isCorner(i))) {
                addRun(due[start], due[i], gait.stepTime() * Math.sqrt(slowness));
                start = i;
            }
        }
    }

    private double seconds(int to, Gait gait) {
        Pose before = step.robot().get(to - 1);
        Pose after = step.robot().get(to);
        double length = before.distanceTo(after);
        double sideways = Math.abs(before.toward(after, 0.5).toLocal(after).y()) * 2;
        double turn = Math.abs(before.turnTo(after));
        double steps = Math.max(length / gait.stride(), Math.max(sideways / gait.sideStride(), turn / gait.turn()));
        double farthest = length;
        for (int k = 0; k < objects.size(); k++) {
            Point centre = objects.get(k).shape().centroid();
            Point from = held(k, to - 1).toWorld(centre);
            Point until = held(k, to).toWorld(centre);
            double swing = turn * Math.max(Planar.length(from.x(), from.y()), Planar.length(until.x(), until.y()));
            double slide = from.distanceTo(until)
                    + Math.abs(held(k, to - 1).turnTo(held(k, to)))
                            * objects.get(k).shape().radiusOfGyration();
            farthest = Math.max(farthest, length + swing + slide);
        }
        return Math.max(steps * gait.stepTime(), farthest / gait.speed());
    }

    /** Whether any body changes its velocity at a pose. */
    private boolean isCorner(int i) {
        double span = due[i + 1] - due[i - 1];
        if (due[i] == due[i - 1] || due[i] == due[i + 1]) {
            return true;
        }
        double fraction = (due[i] - due[i - 1]) / span;
        List<Pose> robot = step.robot();
        boolean corner = differ(robot.get(i - 1).toward(robot.get(i + 1), fraction), robot.get(i), span);
        for (int k = 0; k < objects.size(); k++) {
            corner |= differ(held(k, i - 1).toward(held(k, i + 1), fraction), held(k, i), span);
        }
        return corner;
    }

    private static boolean differ(Pose a, Pose b, double span) {
        return a.distanceTo(b) + Math.abs(a.turnTo(b)) > STRAIGHT * span;
    }

    private void addRun(double from, double to, double ramp) {
        double length = to - from;
        if (length > 1e-9) {
            // A short run never reaches full speed, and accelerates no harder than a long one.
            double seconds = length >= ramp ? length + ramp : 2 * Math.sqrt(length * ramp);
            runs.put(duration, new Run(from, to, seconds, Math.min(ramp, seconds / 2)));
            duration += seconds;
        }
    }

    double duration() {
        return duration;
    }

    /** The objects that move, the held one first. */
    List<Obstacle> objects() {
        return objects;
    }

    /** Where the robot stands in the held object's frame, at each of the step's poses. */
    List<Pose> stances() {
        return IntStream.range(0, due.length)
                .mapToObj(i -> held(0, i).inverse())
                .toList();
    }

    /** Where the base is at a time. It waits at the ends before and after. */
    Pose base(double time) {
        return along(time, step.robot()::get);
    }

    /** Where one of the {@link #objects} is at a time. */
    Pose object(int index, double time) {
        return base(time).toWorld(along(time, i -> held(index, i)));
    }

    private Pose held(int object, int i) {
        return step.robot().get(i).toLocal(step.moved().get(object).path().get(i));
    }

    private Pose along(double time, IntFunction<Pose> poses) {
        Map.Entry<Double, Run> run = runs.floorEntry(time);
        if (run == null || time >= duration) {
            return poses.apply(time < duration ? 0 : due.length - 1);
        }
        double at = run.getValue().dueAt(time - run.getKey());
        int found = Arrays.binarySearch(due, at);
        if (found >= 0 || at > due[due.length - 1]) {
            return poses.apply(found >= 0 ? found : due.length - 1);
        }
        int next = -found - 1;
        return poses.apply(next - 1).toward(poses.apply(next), (at - due[next - 1]) / (due[next] - due[next - 1]));
    }
}
