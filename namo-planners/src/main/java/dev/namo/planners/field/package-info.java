/** What the searches for a field of costs have in common, whether they run on tiles or on a grid. */
@NullMarked
package dev.namo.planners.field;

import org.jspecify.annotations.NullMarked;
