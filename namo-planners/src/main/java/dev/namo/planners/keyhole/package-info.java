/** The planners that take a problem apart into keyholes, after Stilman and Kuffner, and the graph that they search. */
@NullMarked
package dev.namo.planners.keyhole;

import org.jspecify.annotations.NullMarked;
