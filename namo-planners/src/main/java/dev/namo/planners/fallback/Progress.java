package dev.namo.planners.fallback;

import dev.namo.geometry.grid.Area;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.Optional;

/** The state in which the robot has got nearest to its goal, which the fallback's open lists pass to each other. */
final class Progress {
    private final MoveTree<FreeFloor> tree;
    private final Area reached = new Area();
    private Branch foremost;
    private double nearest = Double.POSITIVE_INFINITY;

    Progress(MoveTree<FreeFloor> tree) {
        this.tree = tree;
        this.foremost = tree.root();
    }

    /** A view for one more open list. */
    Follower follower() {
        return new Follower();
    }

    /** What one open list has told and been told. */
    final class Follower {
        private Branch known = foremost;

        /** Notes where the robot can walk in a state, which the floor must be in. */
        Task<Access> note(Branch state, Access access) {
            return access.forEachRegion(region -> reached.add(region, node -> note(state, node)));
        }

        private void note(Branch state, long newNode) {
            FreeFloor floor = tree.floor();
            double distance = GoalSamples.distance(
                    floor.problem(), floor.lattice().pose(newNode).position());
            if (distance < nearest - floor.widthOfRobot()) {
                nearest = distance;
                foremost = state;
                known = state;
            }
        }

        /** The foremost state, if another list has found it since this one last asked. */
        Optional<Branch> news() {
            if (known == foremost) {
                return Optional.empty();
            }
            known = foremost;
            return known.isUndrivable() ? Optional.empty() : Optional.of(known);
        }
    }
}
