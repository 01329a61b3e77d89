/** Puts a clock to a plan: poses and velocities over time, within the robot's limits. */
@NullMarked
package dev.namo.control.trajectory;

import org.jspecify.annotations.NullMarked;
