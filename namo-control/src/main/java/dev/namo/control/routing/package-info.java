/** Plans the routes that the controller drives, a slice at a time and with margins for error. It is not API. */
@NullMarked
package dev.namo.control.routing;

import org.jspecify.annotations.NullMarked;
