/** Where to start: {@link dev.namo.planners.Planners} finds any planner, and its {@code auto} suits most uses. */
@NullMarked
package dev.namo.planners;

import org.jspecify.annotations.NullMarked;
