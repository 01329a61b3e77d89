package dev.namo.planners.randomtree.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import dev.namo.planners.manipulation.Grasp;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.manipulation.PlacementRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A move of one lifted movable in one hold, which is built up a motion at a time. */
final class Carry {
    private final Floor floor;
    private final int movable;
    private final List<Pose> path = new ArrayList<>();
    private final List<Pose> robot = new ArrayList<>();
    private Grasp grasp;
    private double cost;

    Carry(Floor floor, int movable, Grasp grasp, Pose stance) {
        this.floor = floor;
        this.movable = movable;
        this.grasp = grasp;
        path.add(floor.layout().pose(movable));
        robot.add(stance);
    }

    /** The number of motions that the hold now allows. */
    int motions() {
        return grasp.moves().size();
    }

    boolean hasMoved() {
        return path.size() > 1;
    }

    /** Makes the motion with an index some times, or until something is in the way. */
    void repeat(int motion, int times) {
        for (int i = 0; i < times; i++) {
            // A hold that slips may have fewer motions than the one before.
            if (motion >= motions()) {
                return;
            }
            floor.meter().expand();
            Grasp.Move move = grasp.moves().get(motion);
            Track track = grasp.track(robot.get(robot.size() - 1), path.get(path.size() - 1), move);
            if (grasp.hit(floor, movable, track, null) != Collider.NOTHING) {
                return;
            }
            grasp = move.next();
            cost += move.cost();
            path.add(track.to());
            robot.add(track.robotTo());
        }
    }

    /** The move so far, unless the movable has got nowhere or may not be left where it is. */
    Optional<Manipulation> letGo(PlacementRules rules) {
        double total = cost + rules.cost(path.get(path.size() - 1));
        if (!hasMoved() || !Double.isFinite(total)) {
            return Optional.empty();
        }
        return Optional.of(new Manipulation(movable, robot, path, total).straightened());
    }
}
