/**
 * Moving one object. Start at {@link dev.namo.planners.manipulation.ManipSearch}, which looks for the cheapest way to
 * take hold of an object and bring it to a place that a {@link dev.namo.planners.manipulation.ManipGoal} accepts.
 */
@NullMarked
package dev.namo.planners.manipulation;

import org.jspecify.annotations.NullMarked;
