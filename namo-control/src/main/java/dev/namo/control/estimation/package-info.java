/**
 * Estimates where the robot and its load are, from late and noisy measurements and the commands since. It is not API.
 */
@NullMarked
package dev.namo.control.estimation;

import org.jspecify.annotations.NullMarked;
