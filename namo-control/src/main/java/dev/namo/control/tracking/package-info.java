/** Follows one timed step with a wheeled base, and steers the object that it moves. It is not API. */
@NullMarked
package dev.namo.control.tracking;

import org.jspecify.annotations.NullMarked;
