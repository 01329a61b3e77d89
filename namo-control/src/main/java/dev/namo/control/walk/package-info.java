/** From a plan to a balanced walk: timing, footsteps, and the motion of the whole body. */
@NullMarked
package dev.namo.control.walk;

import org.jspecify.annotations.NullMarked;
