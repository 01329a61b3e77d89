package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The motion of one object in one hold.
 *
 * @param movable the object's index in the world
 * @param robot the robot's poses, from where it takes hold
 * @param path the object's pose for each of them
 * @param cost what the search that found it counts it as, without the cost of moving that object at all
 * @param shoved the motions of the objects that it pushes ahead of it
 */
public record Manipulation(int movable, List<Pose> robot, List<Pose> path, double cost, List<Manipulation> shoved) {
    /** The motion of an object that pushes no other. */
    public Manipulation(int movable, List<Pose> robot, List<Pose> path, double cost) {
        this(movable, robot, path, cost, List.of());
    }

    /** The manipulation of a plan's step. */
    public static Manipulation of(Step step, Floor floor) {
        List<Manipulation> all = new ArrayList<>();
        for (Step.Move move : step.moved()) {
            all.add(new Manipulation(floor.layout().indexOf(move.id()), step.robot(), move.path(), 0));
        }
        return new Manipulation(
                all.get(0).movable, step.robot(), all.get(0).path, 0, List.copyOf(all.subList(1, all.size())));
    }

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

    /** This and the motions of what it shoves. */
    public List<Manipulation> all() {
        if (shoved.isEmpty()) {
            return List.of(this);
        }
        List<Manipulation> all = new ArrayList<>(List.of(this));
        all.addAll(shoved);
        return all;
    }

    /** It as a step of a plan. */
    public Step toStep(Layout layout) {
        List<Step.Move> moved = new ArrayList<>();
        for (Manipulation move : all()) {
            moved.add(new Step.Move(layout.obstacle(move.movable).id(), move.path));
        }
        return new Step(robot, moved);
    }

    /** A swept space with the floor added that the robot and the object sweep in this motion. */
    public SweptSpace reserve(SweptSpace space, Floor floor) {
        List<Track> ofRobot = new ArrayList<>();
        List<Track> ofObject = new ArrayList<>();
        for (int i = 1; i < robot.size(); i++) {
            ofRobot.add(Track.linear(robot.get(i - 1), robot.get(i)));
            ofObject.add(track(i));
        }
        Robot own = floor.problem().robot();
        return space.with(Body.of(own, Collider.SEARCH_OVERLAP), own.clearance(), ofRobot)
                .with(floor.layout().body(movable), own.loadClearance(), ofObject);
    }

    /**
     * Whether the objects stand at the starts of their paths, and they and the robot touch nothing else all the way.
     */
    public boolean isFree(Floor floor) {
        return isFree(floor, 0);
    }

    /** The same, with a margin on top of the gaps that they must keep. */
    public boolean isFree(Floor floor, double margin) {
        List<Manipulation> all = all();
        for (Manipulation move : all) {
            if (!move.isAtItsStart(floor.layout())) {
                return false;
            }
        }
        for (Manipulation move : all) {
            floor.lift(move.movable);
        }
        boolean free = isFreeWhenLifted(floor, margin);
        for (Manipulation move : all) {
            floor.place(move.movable, floor.layout().pose(move.movable));
        }
        return free;
    }

    private boolean isAtItsStart(Layout layout) {
        Pose pose = layout.pose(movable);
        return !layout.isLifted(movable) && pose.distanceTo(path.get(0)) + Math.abs(pose.turnTo(path.get(0))) <= 1e-6;
    }

    /** Whether the robot and the lifted objects touch nothing all the way. */
    boolean isFreeWhenLifted(Floor floor, double margin) {
        floor.meter().expand(robot.size());
        for (Manipulation move : all()) {
            for (int i = 1; i < robot.size(); i++) {
                if (floor.hit(move.movable, move.track(i), margin, null) != Collider.NOTHING) {
                    return false;
                }
            }
        }
        return true;
    }

    private Track track(int i) {
        return Track.carried(robot.get(i - 1), robot.get(i), path.get(i - 1), path.get(i));
    }

    /** The same motion of one object in its own frame, from another pose. */
    public Manipulation from(Pose start) {
        Pose frame = start.toWorld(path.get(0).inverse());
        return new Manipulation(
                movable,
                robot.stream().map(frame::toWorld).toList(),
                path.stream().map(frame::toWorld).toList(),
                cost);
    }

    /** The same motion of one object, some metres shorter, if its last stretch is straight and longer than that. */
    @Nullable
    public Manipulation endingSooner(double metres) {
        int last = robot.size() - 1;
        double length = last == 0 ? 0 : robot.get(last - 1).distanceTo(robotEnd());
        if (!shoved.isEmpty() || length < 1.5 * metres || robot.get(last - 1).turnTo(robotEnd()) != 0) {
            return null;
        }
        List<Pose> fewerRobot = new ArrayList<>(robot);
        List<Pose> fewerPath = new ArrayList<>(path);
        fewerRobot.set(last, robotEnd().toward(robot.get(last - 1), metres / length));
        fewerPath.set(last, placement().toward(path.get(last - 1), metres / length));
        return new Manipulation(movable, fewerRobot, fewerPath, cost);
    }

    /** The same motion of one object without the poses in the middle of straight stretches. */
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
        double length = robot.get(i - 1).distanceTo(robot.get(i)) + robot.get(i).distanceTo(robot.get(i + 1));
        double part = length == 0 ? 0 : robot.get(i - 1).distanceTo(robot.get(i)) / length;
        return length > 0 && isBetween(robot, i, part) && isBetween(path, i, part);
    }

    private static boolean isBetween(List<Pose> poses, int i, double part) {
        Pose here = poses.get(i);
        return poses.get(i - 1).toward(poses.get(i + 1), part).distanceTo(here) < 1e-7
                && Math.abs(poses.get(i - 1).turnTo(here)) + Math.abs(here.turnTo(poses.get(i + 1))) < 1e-9;
    }
}
