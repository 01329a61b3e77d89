/** Stops or slows the base for what the laser sees, for people and for closed doors. It is not API. */
@NullMarked
package dev.namo.control.safety;

import org.jspecify.annotations.NullMarked;
