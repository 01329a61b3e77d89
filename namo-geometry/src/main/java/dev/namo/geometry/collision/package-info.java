/** Exact, swept collision between discs and polygons, on flat arrays. It knows nothing of the grid. */
@NullMarked
package dev.namo.geometry.collision;

import org.jspecify.annotations.NullMarked;
