/** A robot and a load that do not do quite as they are told, for trying controllers and executors on. */
@NullMarked
package dev.namo.control.simulation;

import org.jspecify.annotations.NullMarked;
