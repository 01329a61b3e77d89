/**
 * Planning on whole tiles, in three layers.
 *
 * <ul>
 *   <li>The floor knows what fits where and nothing of searching: {@code TileFloor}, {@code TileState}, {@code
 *       TileRegion} and {@code TileField}.
 *   <li>{@code TileTranslation} makes a floor of a problem and turns moves back into steps; {@code PuzzleTranslation}
 *       does so for a puzzle of cells.
 *   <li>{@code TileSearch} runs {@code TileAStar}, over single steps, and {@code RegionSearch}, over pushes.
 * </ul>
 */
@NullMarked
package dev.namo.planners.tiles.internal;

import org.jspecify.annotations.NullMarked;
