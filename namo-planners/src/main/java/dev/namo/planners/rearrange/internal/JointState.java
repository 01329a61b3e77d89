package dev.namo.planners.rearrange.internal;

import dev.namo.api.Pose;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import java.util.List;

/** A configuration of all the objects, and the manipulations that lead to it, which say where the robot is. */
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
