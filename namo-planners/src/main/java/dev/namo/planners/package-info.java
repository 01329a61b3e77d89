/** Where to start: {@link dev.namo.planners.Planners} makes every planner, and its {@code auto} suits most uses. */
@NullMarked
package dev.namo.planners;

import org.jspecify.annotations.NullMarked;
