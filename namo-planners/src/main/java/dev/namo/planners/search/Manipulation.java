package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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

    /** Some floor, and what the robot and the object need for this too. */
    public SweptSpace reserve(SweptSpace space, Workspace workspace) {
        Manipulation few = straightened();
        List<Track> ofRobot = new ArrayList<>();
        List<Track> ofObject = new ArrayList<>();
        for (int i = 1; i < few.robot.size(); i++) {
            ofRobot.add(Track.linear(few.robot.get(i - 1), few.robot.get(i)));
            ofObject.add(few.track(i));
        }
        return space.with(
                        workspace.collider().robot(),
                        workspace.problem().robot().clearance(),
                        ofRobot)
                .with(workspace.layout().body(movable), 0, ofObject);
    }

    /** Whether the robot and the object, which stands at the start of its path, touch nothing else all the way. */
    public boolean isFree(Workspace workspace) {
        Collider collider = workspace.collider();
        Pose stands = workspace.layout().pose(movable);
        // The grid is not asked, so it need not hear of this.
        workspace.layout().lift(movable);
        boolean free = IntStream.range(1, robot.size())
                .allMatch(i -> collider.isFree(robot.get(i - 1), robot.get(i))
                        && collider.objectHit(movable, track(i), null) == Collider.NOTHING);
        workspace.layout().place(movable, stands);
        return free;
    }

    private Track track(int i) {
        return Track.carried(robot.get(i - 1), robot.get(i), path.get(i - 1), path.get(i));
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
