/** When the controller and the executor wait, try again or give up. It is not API. */
@NullMarked
package dev.namo.control.recovery;

import org.jspecify.annotations.NullMarked;
