/**
 * Searches for an order in which to move objects. Start at {@link dev.namo.planners.ordering.OrderSearch}.
 */
@NullMarked
package dev.namo.planners.ordering;

import org.jspecify.annotations.NullMarked;
