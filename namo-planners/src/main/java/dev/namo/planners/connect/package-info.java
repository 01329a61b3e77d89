/** The searches behind the keyhole planners, which {@code auto} also runs as its stages. */
@NullMarked
package dev.namo.planners.connect;

import org.jspecify.annotations.NullMarked;
