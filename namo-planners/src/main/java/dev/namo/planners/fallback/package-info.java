/** The search that {@code auto} falls back on where one object to a keyhole is not enough. */
@NullMarked
package dev.namo.planners.fallback;

import org.jspecify.annotations.NullMarked;
