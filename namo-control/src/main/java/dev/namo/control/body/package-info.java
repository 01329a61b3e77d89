/** A humanoid's dimensions, and the analytic kinematics of its limbs (8.3.2.1). */
@NullMarked
package dev.namo.control.body;

import org.jspecify.annotations.NullMarked;
