package dev.namo.planners.manipulation;

import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;

/**
 * The open list of a {@link ManipSearch}. An edge is the index of a state and that of a move, or else one of the codes
 * here. They are numbers rather than objects because most are never followed.
 */
final class ManipEdges {
    /** Entering the state itself. */
    static final int ENTER = -1;

    /** Letting go, and walking to other holds. */
    static final int NEW_HOLD = -2;

    /** Queueing the state's half steps. */
    static final int HALF_STEPS = -3;

    /** The parts of motions that stop short count down from this. */
    static final int PART = -4;

    /** Added to the index of a half step. */
    static final int HALF = 1 << 16;

    private final Frontier frontier = new Frontier();
    private final Ints states = new Ints();
    private final Ints moves = new Ints();

    /** Queues an edge, unless its priority is infinite. */
    void push(int state, int move, double priority) {
        if (priority < Double.POSITIVE_INFINITY) {
            frontier.push(priority, states.size());
            states.add(state);
            moves.add(move);
        }
    }

    boolean isEmpty() {
        return frontier.isEmpty();
    }

    /** The least priority, or infinity. */
    double least() {
        return frontier.least();
    }

    /** The state of the edge with the least priority. */
    int firstState() {
        return states.get(frontier.first());
    }

    /** Removes that edge, and gives its move. */
    int pop() {
        return moves.get(frontier.pop());
    }
}
