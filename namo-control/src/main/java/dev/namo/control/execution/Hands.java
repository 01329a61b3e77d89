package dev.namo.control.execution;

import dev.namo.control.Side;
import dev.namo.control.Vector3;

/** Two hands that sense force, with which a {@link PlanExecutor} feels for an object before it is grasped. */
@FunctionalInterface
public interface Hands {
    /**
     * Moves a hand, under impedance control, to a place in the robot's frame, with z from the floor.
     *
     * @return the force that the hand then applies, in that frame
     */
    Vector3 move(Side hand, Vector3 place);
}
