/**
 * The tile planner's top layer, which decides which searches run when.
 *
 * <p>Start with {@link TileSearch}, which solves one problem on one floor of tiles. {@link AreaSearch} translates for
 * it, {@link GrowingAreas} gives it ever larger parts of a large world, and {@link TileStage} is what planners call.
 *
 * <p>The packages beside this one are layers. Each uses only those before it in this list:
 *
 * <ol>
 *   <li>{@code floor}: what fits where.
 *   <li>{@code states}: how searches store their states.
 *   <li>{@code bounds}: heuristics and deadlocks.
 *   <li>{@code search}: A* over single moves, and best-first search over pushes.
 *   <li>{@code proof} and {@code improve}: proofs that there is no plan, and cheaper plans.
 *   <li>{@code translation}: from metres to tiles and back.
 *   <li>{@code questions}, and this package.
 * </ol>
 */
@NullMarked
package dev.namo.planners.tiles.internal;

import org.jspecify.annotations.NullMarked;
