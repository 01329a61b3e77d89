/** The searches behind the rearrangement planners. */
@NullMarked
package dev.namo.planners.rearrange.solve;

import org.jspecify.annotations.NullMarked;
