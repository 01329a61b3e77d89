package dev.namo.planners.rearrange.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.path.Floor;
import dev.namo.planners.manipulation.Manipulation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path for one object to its target, with a manipulation for each hold. Trying it among other objects is far cheaper
 * than a new search.
 */
record PushPath(List<Manipulation> moves) {
    Manipulation last() {
        return moves.get(moves.size() - 1);
    }

    double cost() {
        return moves.stream().mapToDouble(Manipulation::cost).reduce(0, Double::sum);
    }

    /**
     * Whether it can be followed among the others of a configuration, by a robot at a pose or else by one at its first
     * hold.
     */
    boolean isOpen(Workspace space, Configuration others, @Nullable Pose robot) {
        int object = moves.get(0).movable();
        Floor floor = space.arrange(others.with(object, null));
        // Sweeps see only outlines, so they would miss something that a body starts inside of.
        if (!PushCPath.hasRoom(space, moves.get(0).robotStart())) {
            return false;
        }
        for (Manipulation move : moves) {
            floor.place(object, move.path().get(0));
            if (!move.isFree(floor)) {
                return false;
            }
        }
        Pose at = robot;
        for (Manipulation move : moves) {
            floor.place(object, move.path().get(0));
            if (at != null && !floor.reach(at).contains(move.robotStart())) {
                return false;
            }
            at = move.robotEnd();
        }
        return true;
    }

    /** The floor that the robot and the object sweep. */
    SweptSpace swept(Floor floor) {
        SweptSpace swept = new SweptSpace();
        for (Manipulation move : moves) {
            swept = move.reserve(swept, floor);
        }
        return swept;
    }
}
