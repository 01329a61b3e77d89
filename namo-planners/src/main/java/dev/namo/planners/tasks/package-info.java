/** Turns places to pass, target regions and zones to vacate into goals and targets. It is not API. */
@NullMarked
package dev.namo.planners.tasks;

import org.jspecify.annotations.NullMarked;
