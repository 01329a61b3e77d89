/**
 * Running several searches in turns until one has a plan. Start at {@link dev.namo.planners.portfolio.Portfolio}.
 */
@NullMarked
package dev.namo.planners.portfolio;

import org.jspecify.annotations.NullMarked;
