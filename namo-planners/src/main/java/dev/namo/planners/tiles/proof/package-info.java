/**
 * Proofs that a problem on tiles has no plan, which are much quicker than a search of all its states. Each takes most
 * of the bodies off the floor, and searches what is left to the end.
 *
 * <p>Start with {@link WindowSearch}, which keeps only the bodies in a window. {@link WindowProof} chooses the windows,
 * and {@link LocalJamProof} crops them from a large floor. An {@link Impasse} holds the reason for the user.
 */
@NullMarked
package dev.namo.planners.tiles.proof;

import org.jspecify.annotations.NullMarked;
