package dev.namo.api;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** How far along a plan each of the robot's poses lies, so that any moment is found by bisection. */
final class Milestones {
    /** A place in a step: a fraction of the way to the pose with the index {@code to}, from the one before it. */
    record Between(int step, int to, double fraction) {}

    /** For each step, how far the robot has got at each of its poses. */
    private final double[][] reached;

    private final double total;

    /** Measures the robot's distance, and adds {@code metresPerRadian} for its turns. */
    Milestones(List<Step> steps, double metresPerRadian) {
        reached = new double[steps.size()][];
        double before = 0;
        for (int s = 0; s < reached.length; s++) {
            List<Pose> poses = steps.get(s).robot();
            reached[s] = new double[poses.size()];
            reached[s][0] = before;
            double within = 0;
            for (int i = 1; i < poses.size(); i++) {
                Pose from = poses.get(i - 1);
                within += from.distanceTo(poses.get(i)) + metresPerRadian * Math.abs(from.turnTo(poses.get(i)));
                reached[s][i] = before + within;
            }
            before += within;
        }
        total = before;
    }

    double total() {
        return total;
    }

    /** Where the robot is when it has got so far, or nothing once it is at the end. */
    Optional<Between> locate(double along) {
        if (along >= total) {
            return Optional.empty();
        }
        int step = firstPast(along, reached.length, s -> reached[s][reached[s].length - 1]);
        double[] marks = reached[step];
        int to = firstPast(along, marks.length, i -> marks[i]);
        return Optional.of(new Between(step, to, (along - marks[to - 1]) / (marks[to] - marks[to - 1])));
    }

    /** {@code Arrays.binarySearch} would land on any one of several equal marks. */
    private static int firstPast(double along, int count, IntToDoubleFunction mark) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (mark.applyAsDouble(middle) > along) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
