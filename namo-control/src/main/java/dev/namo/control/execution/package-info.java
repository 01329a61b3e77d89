/** Runs plans against a world that does not do quite as it is told (8.4.4). */
@NullMarked
package dev.namo.control.execution;

import org.jspecify.annotations.NullMarked;
