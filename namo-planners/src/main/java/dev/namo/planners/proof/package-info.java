/**
 * Proofs that a problem has no plan, which take no search of moves. It is not API.
 *
 * <p>Start with {@link Proofs}, which lists the arguments. {@link CutOff} shows that walls keep a body from a place,
 * and {@link Misfit} that it cannot stand there. Both take the objects that {@link Immovables} names for walls.
 */
@NullMarked
package dev.namo.planners.proof;

import org.jspecify.annotations.NullMarked;
