/** A controller for the user's own loop, which drives a wheeled base at speed and never blocks. */
@NullMarked
package dev.namo.control.loop;

import org.jspecify.annotations.NullMarked;
