/**
 * Local search that makes a plan on tiles cheaper.
 *
 * <p>Start with {@link PushRoutes}, which applies both methods to the best route so far. {@link Rerouting} looks for
 * fewer pushes, one body at a time. {@link Reordering} keeps the pushes, and looks for an order with shorter walks.
 */
@NullMarked
package dev.namo.planners.tiles.improve;

import org.jspecify.annotations.NullMarked;
