/**
 * Planners that bring objects to their targets, after Ben-Shahar and Rivlin, <i>Practical Pushing Planning for
 * Rearrangement Tasks</i> (1998). Each refuses a problem without targets, and one that limits {@linkplain
 * dev.namo.api.Problem#intrusion intrusion}. Each proves a problem unreachable if fixed and stuck obstacles alone keep
 * the inscribed disc of the robot from its goal, or that of an object from its target.
 */
@NullMarked
package dev.namo.planners.rearrange;

import org.jspecify.annotations.NullMarked;
