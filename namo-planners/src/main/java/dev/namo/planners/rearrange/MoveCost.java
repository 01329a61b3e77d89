package dev.namo.planners.rearrange;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;

/** What a short move of one object costs the {@link BasicPlanner}. Implementations are pure functions. */
@FunctionalInterface
public interface MoveCost {
    /** The action space's own cost, which is usually work. */
    MoveCost USUAL = (obstacle, to, usual) -> usual;

    /**
     * The cost of a move: positive, or infinity to forbid it.
     *
     * @param obstacle the object where the move starts
     * @param to where it ends
     * @param usual the action space's cost, or the work for an object that another one pushes
     */
    double of(Obstacle obstacle, Pose to, double usual);
}
