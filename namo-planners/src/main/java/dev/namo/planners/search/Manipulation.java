package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * The motion of one object in one hold.
 *
 * @param movable the object's index in the world
 * @param robot the robot's poses, from where it takes hold
 * @param path the object's pose for each of them
 * @param cost the cost of the motions and of the placement
 */
public record Manipulation(int movable, List<Pose> robot, List<Pose> path, double cost) {
    /** Where the robot takes hold. */
    public Pose robotStart() {
        return robot.get(0);
    }

    /** Where the robot lets go. */
    public Pose robotEnd() {
        return robot.get(robot.size() - 1);
    }

    /** Where the object is left. */
    public Pose placement() {
        return path.get(path.size() - 1);
    }

    /** The object's way up to its pose {@code i}, from the one before. */
    public Track track(int i) {
        Pose from = robot.get(i - 1);
        Pose to = robot.get(i);
        return new Track(from, to, from.toLocal(path.get(i - 1)), to.toLocal(path.get(i)));
    }

    /** The same motion without the poses in the middle of straight stretches. */
    public Manipulation straightened() {
        List<Pose> fewerRobot = new ArrayList<>();
        List<Pose> fewerPath = new ArrayList<>();
        for (int i = 0; i < robot.size(); i++) {
            if (i == 0 || i == robot.size() - 1 || !isStraightAt(i)) {
                fewerRobot.add(robot.get(i));
                fewerPath.add(path.get(i));
            }
        }
        return new Manipulation(movable, fewerRobot, fewerPath, cost);
    }

    private boolean isStraightAt(int i) {
        Pose before = robot.get(i - 1);
        Pose after = robot.get(i + 1);
        double length = before.distanceTo(robot.get(i)) + robot.get(i).distanceTo(after);
        double part = length == 0 ? 0 : before.distanceTo(robot.get(i)) / length;
        return length > 0 && isBetween(robot, i, part) && isBetween(path, i, part);
    }

    private static boolean isBetween(List<Pose> poses, int i, double part) {
        Pose here = poses.get(i);
        return poses.get(i - 1).toward(poses.get(i + 1), part).distanceTo(here) < 1e-7
                && Math.abs(poses.get(i - 1).turnTo(here)) + Math.abs(here.turnTo(poses.get(i + 1))) < 1e-9;
    }
}
