/** The values in three dimensions that walking, perception and execution share. z points up from the floor. */
@NullMarked
package dev.namo.control;

import org.jspecify.annotations.NullMarked;
