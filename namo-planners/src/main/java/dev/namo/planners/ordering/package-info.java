/**
 * Searches for an order in which to bring objects to their targets, each in one go. This is LPLAN's search, apart from
 * any floor: {@code rearrange} runs it in free motion, and {@code tiles} on bitboards.
 *
 * <p>Start with {@link PermutationNet}, which is what a floor must provide, and then {@link OrderSearch}.
 */
@NullMarked
package dev.namo.planners.ordering;

import org.jspecify.annotations.NullMarked;
