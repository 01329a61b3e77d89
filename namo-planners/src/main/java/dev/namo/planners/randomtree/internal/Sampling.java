package dev.namo.planners.randomtree.internal;

/**
 * How a random tree grows.
 *
 * @param moves the paper's K: the random moves in an expansion
 * @param goalDirected whether most iterations are directed; else all are uniform, as in the paper
 */
public record Sampling(int moves, boolean goalDirected) {
    /** What is used unless a user says otherwise. */
    public static final Sampling DEFAULT = new Sampling(3, true);
}
