/**
 * Turns places to pass, target regions and zones to vacate into goals and targets, so that any planner serves them. It
 * is not API.
 *
 * <p>Start with {@link TaskSearch}. {@link Legs} plans from one place to the next, and {@link Spots} gives each object
 * an exact target, which it calls a spot.
 */
@NullMarked
package dev.namo.planners.tasks;

import org.jspecify.annotations.NullMarked;
