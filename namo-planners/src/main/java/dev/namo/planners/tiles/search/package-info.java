/**
 * The searches on tiles. Each is a task that takes a {@code TileProblem}; {@code tiles.internal} decides which run
 * when.
 *
 * <p>There are two main ones. {@link TileAStar} searches the agent's single moves, and so sees every cost. {@link
 * RegionSearch} searches pushes, as Sokoban solvers do, in a {@link PushOrder} that can be exchanged. Start with the
 * one that is nearer to your problem.
 *
 * <p>The others are built on those. {@link LazyTrip} runs the first in corridors of a large floor, and {@link
 * BackwardSearch} runs the second from the targets back. {@link TileTransfer} takes one body to its target, and {@link
 * TransferOrdering} looks for an order of such transfers.
 */
@NullMarked
package dev.namo.planners.tiles.search;

import org.jspecify.annotations.NullMarked;
