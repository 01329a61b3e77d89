package dev.namo.planners.explore;

import dev.namo.api.Pose;
import dev.namo.api.Status;
import java.util.Objects;

/** What a {@link Navigator} asks of the robot next. In a move it goes linearly and turns the short way. */
public sealed interface Action {
    /** Go to a pose nearby with empty hands. */
    record Walk(Pose to) implements Action {
        /** Refuses null. */
        public Walk {
            Objects.requireNonNull(to, "to");
        }
    }

    /**
     * Push or grasp an object from where the robot stands, and go to a pose nearby with it fixed in the robot's frame.
     */
    record Move(String object, Pose to) implements Action {
        /** Refuses null. */
        public Move {
            Objects.requireNonNull(object, "object");
            Objects.requireNonNull(to, "to");
        }
    }

    /**
     * Stand still. After a timeout or a cancellation the navigator may be asked again.
     *
     * @param status {@link Status#SOLVED} at the goal
     * @param reason why the robot cannot get there, or empty at the goal
     */
    record Stop(Status status, String reason) implements Action {
        /** Refuses null. */
        public Stop {
            Objects.requireNonNull(status, "status");
            Objects.requireNonNull(reason, "reason");
        }
    }
}
