/** How {@code auto} puts its stages together. */
@NullMarked
package dev.namo.planners.auto;

import org.jspecify.annotations.NullMarked;
