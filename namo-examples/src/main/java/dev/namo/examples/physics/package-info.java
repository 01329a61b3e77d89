/**
 * A base among furniture in the dyn4j physics engine, to try a controller on. It uses none of the planners' geometry.
 */
@NullMarked
package dev.namo.examples.physics;

import org.jspecify.annotations.NullMarked;
