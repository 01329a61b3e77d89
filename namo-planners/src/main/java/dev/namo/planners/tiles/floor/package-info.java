/**
 * What fits where on whole tiles. This is the lowest layer, and knows nothing of metres or of how a plan is searched.
 *
 * <p>Start with {@link TileFloor}: a {@link TileLattice} with walls, an <i>agent</i> and <i>bodies</i>. Tiles, bodies
 * and directions are all plain numbers. Bodies of one <i>kind</i> have the same outline, so how two kinds meet is
 * worked out once, by a {@link TileGeometry}, and kept in a {@link PairTable}.
 *
 * <p>A {@link TileState} has the bodies' tiles at one moment, and says which moves are legal. The <i>load</i> of a move
 * is the body that the agent holds, with any that it shoves along. A {@link TileRegion} is the set of tiles that the
 * agent can walk to, and a {@link TileField} the cost of getting to some goals.
 *
 * <p>A {@link TileProblem} is a question on such a floor. Its answer is a {@link TileRoute} of single moves, or a
 * {@link PushList}, which leaves the walks out. Any move with a load is called a push, even if it pulls.
 */
@NullMarked
package dev.namo.planners.tiles.floor;

import org.jspecify.annotations.NullMarked;
