package dev.namo.planners.randomtree.internal;

import dev.namo.api.Point;
import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.List;
import java.util.function.Consumer;

/**
 * The states of van den Berg et al.: where the obstacles stand, and which component the robot is in.
 *
 * @param <S> a state, which knows the moves that led to it
 */
public interface StateSpace<S> {
    /** The state before anything has moved. */
    S root();

    /** Makes a random move of any manipulable obstacle. It gives the state after that, or the same if it fails. */
    Task<S> move(S from, SplitMix random);

    /**
     * Up to some states after a random move each, of the obstacles around a place. This has given none of them before.
     */
    List<S> movesNear(S from, Point place, int count, SplitMix random);

    /** The number of manipulations that led to a state; a part of one for each that went on in the same hold. */
    double moves(S state);

    /** Where the robot stands. */
    Point robot(S state);

    /**
     * Tells of places spread over the floor that the robot can get to in a state, and in none that this was asked about
     * before. The result is that state.
     */
    Task<S> tellNewFloor(S state, Consumer<Point> places);

    /** Whether the goal is in the robot's component. */
    boolean isSolution(S state);

    /** The tree in which a solution is shortened and walked. */
    MoveTree<?> tree();

    /** A state as a branch of that. */
    Branch branch(S state);
}
