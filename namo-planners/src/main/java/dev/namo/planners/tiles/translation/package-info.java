/**
 * Turns a problem in metres into one on tiles, and a route on tiles back into a plan's steps.
 *
 * <p>Start with {@link TileTranslation}. It lays a {@link TileFrame} over the world, from the robot's step or by {@link
 * LatticeInference}, and makes a floor whose geometry is found by exact sweeps. {@link TileGoals} adds the goals and
 * the targets, and {@link TileSteps} translates a route back. {@link Exactness} says whether the floor has all the
 * problem's moves, so that finding no route is a proof.
 *
 * <p>{@link PuzzleTranslation} does the same for a puzzle of cells. {@link WholeTileFloor} offers the tiles to the
 * searches that serve any floor.
 */
@NullMarked
package dev.namo.planners.tiles.translation;

import org.jspecify.annotations.NullMarked;
