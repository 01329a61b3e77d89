/**
 * The questions that are not plans, for a robot with a step.
 *
 * <p>Each has one class to start with: {@link TileConnections} for whether two places are connected, {@link
 * TileFieldSearch} for a field of costs, and {@link NearestTile} for how near the robot can get to its goal.
 */
@NullMarked
package dev.namo.planners.tiles.questions;

import org.jspecify.annotations.NullMarked;
