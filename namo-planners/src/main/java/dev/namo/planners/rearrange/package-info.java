/** Planners that bring objects to their targets, after Ben-Shahar and Rivlin (1998). */
@NullMarked
package dev.namo.planners.rearrange;

import org.jspecify.annotations.NullMarked;
