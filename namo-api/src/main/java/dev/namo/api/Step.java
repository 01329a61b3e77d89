package dev.namo.api;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A walk or a manipulation. Between two poses the robot moves linearly and turns the short way, and a moved object's
 * pose in the robot's frame changes linearly.
 *
 * @param robot the robot's poses, from where it stands
 * @param moved nothing for a walk; else the object held, then any that this one pushes ahead of it
 */
public record Step(List<Pose> robot, List<Move> moved) {
    /** The path of a moved object, with one pose for each pose of the robot. */
    public record Move(String id, List<Pose> path) {
        /** Copies the path. */
        public Move {
            path = List.copyOf(path);
        }

        /** Where the object is left. */
        public Pose end() {
            return path.get(path.size() - 1);
        }
    }

    /** Refuses a step without a pose, paths of different lengths, and an object that is listed twice. */
    public Step {
        robot = List.copyOf(robot);
        moved = List.copyOf(moved);
        if (robot.isEmpty()) {
            throw new IllegalArgumentException("a step needs at least one pose of the robot");
        }
        Set<String> ids = new HashSet<>();
        for (Move move : moved) {
            if (move.path().size() != robot.size()) {
                throw new IllegalArgumentException(
                        "the path of \"" + move.id() + "\" needs one pose for each of the " + robot.size()
                                + " poses of the robot, but has " + move.path().size());
            }
            if (!ids.add(move.id())) {
                throw new IllegalArgumentException("\"" + move.id() + "\" is listed twice in one step");
            }
        }
    }

    /** A step that moves nothing but the robot. */
    public static Step walk(List<Pose> robot) {
        return new Step(robot, List.of());
    }

    /** A step that moves one object. */
    public static Step manipulation(List<Pose> robot, String id, List<Pose> path) {
        return new Step(robot, List.of(new Move(id, path)));
    }

    /** Whether it moves nothing but the robot. */
    public boolean isWalk() {
        return moved.isEmpty();
    }

    /** Where the robot starts. */
    public Pose start() {
        return robot.get(0);
    }

    /** Where the robot ends. */
    public Pose end() {
        return robot.get(robot.size() - 1);
    }

    /** The robot's poses as new rows of x, y and heading, which NumPy takes in one call. */
    public double[][] toArray() {
        return robot.stream()
                .map(pose -> new double[] {pose.x(), pose.y(), pose.heading()})
                .toArray(double[][]::new);
    }

    /** The distance that the robot covers. */
    public double length() {
        double length = 0;
        for (int i = 1; i < robot.size(); i++) {
            length += robot.get(i - 1).distanceTo(robot.get(i));
        }
        return length;
    }

    @Override
    public String toString() {
        return isWalk()
                ? String.format(Locale.ROOT, "walk %.2f m to %s", length(), end().position())
                : moved.stream()
                        .map(move -> move.id() + " from " + move.path().get(0) + " to " + move.end())
                        .collect(Collectors.joining(" and ", "move ", ""));
    }
}
