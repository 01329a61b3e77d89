/** Drops and merges the moves of a plan that has been found. */
@NullMarked
package dev.namo.planners.shortening;

import org.jspecify.annotations.NullMarked;
