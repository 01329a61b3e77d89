/** A humanoid's dimensions, the analytic kinematics of its limbs (8.3.2.1), and its masses. */
@NullMarked
package dev.namo.control.body;

import org.jspecify.annotations.NullMarked;
