/**
 * How the searches on tiles keep millions of states in little memory.
 *
 * <p>Start with {@link Arrangements}, which stores a state as the few bodies that have been moved. A {@link StateTable}
 * is the closed list, and keeps only hashes.
 */
@NullMarked
package dev.namo.planners.tiles.states;

import org.jspecify.annotations.NullMarked;
