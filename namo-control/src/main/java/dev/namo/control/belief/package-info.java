/** What the controller and the executor believe of the objects round the robot. It is not API. */
@NullMarked
package dev.namo.control.belief;

import org.jspecify.annotations.NullMarked;
