/**
 * The heuristics of the searches on tiles, and their tests for dead states.
 *
 * <p>For a trip, start with {@link TripBound}: the cheapest path that may pass through bodies, by {@link RelaxedMoves}.
 * For targets, start with {@link TargetBound}: the cheapest {@link Matching} of bodies to targets under their {@link
 * TargetDistances}. Both are admissible, as is {@link ClearingBound}. {@link BlockedMoves} is only an estimate. {@link
 * FreezeCheck} finds deadlocks.
 */
@NullMarked
package dev.namo.planners.tiles.bounds;

import org.jspecify.annotations.NullMarked;
