package dev.namo.planners.explore;

import dev.namo.api.Pose;
import dev.namo.api.Status;
import java.util.Objects;

/** What a {@link Navigator} asks of the robot next. The robot goes to a pose linearly, and turns the short way. */
public sealed interface Instruction {
    /**
     * Walk with empty hands.
     *
     * @param to a pose nearby
     */
    record WalkTo(Pose to) implements Instruction {
        /** Refuses null. */
        public WalkTo {
            Objects.requireNonNull(to, "to");
        }
    }

    /**
     * Push or grasp an object from where the robot stands, and move with it fixed in the robot's frame.
     *
     * @param id the object, as it was {@linkplain Sighting#id sighted}
     * @param to a pose nearby, for the robot
     */
    record Manipulate(String id, Pose to) implements Instruction {
        /** Refuses null. */
        public Manipulate {
            Objects.requireNonNull(id, "id");
            Objects.requireNonNull(to, "to");
        }
    }

    /**
     * Stand still. After a timeout or a cancellation the navigator may be asked again.
     *
     * @param status {@link Status#SOLVED} at the goal
     * @param reason why the robot cannot get there, or empty at the goal
     */
    record Stop(Status status, String reason) implements Instruction {
        /** Refuses null. */
        public Stop {
            Objects.requireNonNull(status, "status");
            Objects.requireNonNull(reason, "reason");
        }
    }
}
