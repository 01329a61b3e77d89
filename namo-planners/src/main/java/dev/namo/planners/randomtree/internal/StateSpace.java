package dev.namo.planners.randomtree.internal;

import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.SplittableRandom;
import org.eclipse.collections.api.list.primitive.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The states of van den Berg et al.: where the obstacles stand, and which component the robot is in.
 *
 * @param <S> a state, which knows the moves that led to it
 */
interface StateSpace<S> {
    /** The state before anything has moved. */
    S root();

    /**
     * The state after a random move of a manipulable obstacle, if the one that was drawn can be made.
     *
     * @param favoured obstacles to prefer, with moves that are likely to matter; or null, for the paper's sampling
     */
    @Nullable
    S move(S from, @Nullable IntList favoured, SplittableRandom random);

    /** The number of manipulations that led to a state; a part of one for each that went on in the same hold. */
    double moves(S state);

    /** A number that states share when their obstacles stand in about the same places. */
    long layout(S state);

    /** A number that states share when the robot's component has about the same extent. */
    long extent(S state);

    /** A number that states share when their last move left the same obstacle in about the same place. */
    long lastMove(S state);

    /** The obstacle that was moved last, or -1. */
    int moved(S state);

    /** The straight distance from the robot's component to the goal, in robot widths. */
    double distance(S state);

    /** The fewest movables on a way from the robot to the goal, or null if there is no way even through them. */
    @Nullable
    IntList blockers(S state);

    /** Whether the goal is in the robot's component. */
    boolean isSolution(S state);

    /** The tree in which a solution is shortened and walked. */
    MoveTree<?> tree();

    /** A state as a branch of that. */
    Branch branch(S state);
}
