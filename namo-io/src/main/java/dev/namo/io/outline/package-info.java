/** Turns the outlines that people draw into valid shapes. */
@NullMarked
package dev.namo.io.outline;

import org.jspecify.annotations.NullMarked;
