package dev.namo.planners.manipulation;

/** An entry in the open list of a {@link ManipSearch}. */
sealed interface ManipEdge {
    /**
     * A motion that has not been checked for collisions yet.
     *
     * @param bin the bin of the closed list that it leads to
     * @param cost the cost of the state that it leads to, if it keeps the robot's margin
     */
    record Move(ManipState from, SharedMotion motion, long bin, double cost) implements ManipEdge {}

    /** A state that is known to be free, and waits to be expanded. */
    record Entry(ManipState state) implements ManipEdge {}

    /** Queues the motions of half the length, from a state in which a whole step was blocked. */
    record HalfSteps(ManipState from) implements ManipEdge {}

    /** An edge that has been put off once as a {@linkplain SoftDuplicates soft duplicate}. */
    record Deferred(ManipEdge edge) implements ManipEdge {}

    /** Lets go of the object, and walks to each other hold. */
    record Regrasp(ManipState from) implements ManipEdge {}
}
