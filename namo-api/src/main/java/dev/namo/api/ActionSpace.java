package dev.namo.api;

import java.util.List;

/**
 * What the robot can do: how it walks, where it can take hold of an object, and which motions follow from a hold.
 * Planners learn this from nothing else but the {@link Robot}, so an implementation from outside the library works with
 * them all. Implementations are immutable and give equal answers to equal questions.
 *
 * <p>Planners test collisions with the rest of the world. The action space answers for the robot and the held object
 * alone: every hold keeps the gap between them within the robot's clearance and reach, and every motion obeys the
 * robot's drive and the {@link #contact} rule.
 *
 * <p>{@code step} is the length, in metres, that the planner now resolves. It starts near the robot's own size and
 * shrinks when a search fails. An action space with a fixed repertoire ignores it.
 */
public interface ActionSpace {
    /** The rule that the motions obey, and that the validator holds plans to. */
    Contact contact();

    /** Where the robot can take hold of an obstacle. */
    List<Hold> holds(Robot robot, Obstacle obstacle, double step);

    /**
     * The motions that follow from a hold. {@code obstacle} is as it stood when the robot took hold of it. A planner
     * asks once and repeats the answer for as long as the hold does not change.
     */
    List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step);

    /** Whether a motion may end with an obstacle at a pose. This is the place for a limit such as a hinge's stop. */
    default boolean allows(Obstacle obstacle, Pose pose) {
        return true;
    }

    /**
     * The moves that the robot walks by, each in the frame that it starts in, or none if it walks freely. Since such
     * moves seldom add up to an exact pose, a walk may end with one short manoeuvre of the robot's drive.
     */
    default List<Pose> walkingMoves() {
        return List.of();
    }

    /**
     * Whether its pushes are all stable: the force that each needs passes within 2 cm of the contact, so the object
     * does not spin off. The validator then holds plans to that too.
     */
    default boolean pushesStably() {
        return false;
    }

    /**
     * Whether its holds and motions are only samples of all that its {@link #contact} rule allows. It then answers
     * alike for objects of one shape wherever they stand, {@link #motions} serves any hold along an object's outline,
     * and any part of a rigid motion is a motion too. Planners use that to slide holds and placements, and to prove
     * that there is no plan. An action space that only forwards to another should forward this too.
     */
    default boolean isContinuous() {
        return false;
    }
}
