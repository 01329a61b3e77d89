package dev.namo.planners.rearrange.internal;

import dev.namo.api.Pose;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import java.util.List;

/**
 * A state of a search: its {@link Branch}, which says where the robot is, and where that leaves the objects. In a
 * relaxed state the configuration differs from the branch's.
 */
record JointState(Configuration configuration, Branch branch) {
    Pose robot() {
        return branch.robot();
    }

    JointState after(List<Manipulation> moves) {
        Configuration next = configuration;
        for (Manipulation held : moves) {
            for (Manipulation move : held.all()) {
                next = next.with(move.movable(), move.placement());
            }
        }
        return new JointState(next, branch.then(moves));
    }
}
