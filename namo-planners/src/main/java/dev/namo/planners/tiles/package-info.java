/** The planner for games and puzzles in which bodies move by whole tiles. */
@NullMarked
package dev.namo.planners.tiles;

import org.jspecify.annotations.NullMarked;
