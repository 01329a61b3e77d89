/**
 * The planners that take a problem apart into keyholes, after Stilman and Kuffner, and the parts to build another from.
 * For that, start at {@link dev.namo.planners.keyhole.KeyholeSearch}.
 */
@NullMarked
package dev.namo.planners.keyhole;

import org.jspecify.annotations.NullMarked;
