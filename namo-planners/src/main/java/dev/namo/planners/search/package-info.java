/**
 * What one call of any planner works with. Start at {@link dev.namo.planners.search.Attempt}, which holds the budget
 * and the best plan, and at {@link dev.namo.planners.search.MoveTree}, which holds the sequences of moves tried so far.
 */
@NullMarked
package dev.namo.planners.search;

import org.jspecify.annotations.NullMarked;
