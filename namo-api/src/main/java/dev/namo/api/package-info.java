/** The four interfaces, {@link dev.namo.api.World}, {@link dev.namo.api.Obstacle}, {@link dev.namo.api.ActionSpace} and
 * {@link dev.namo.api.Planner}, and the immutable values that pass between them.
 *
 * <p>Units are metres, kilograms, seconds and radians. x points right, y up, and angles turn counter-clockwise. A bad
 * value is refused where it is given, with an {@link java.lang.IllegalArgumentException} that names it. */
@NullMarked
package dev.namo.api;

import org.jspecify.annotations.NullMarked;
