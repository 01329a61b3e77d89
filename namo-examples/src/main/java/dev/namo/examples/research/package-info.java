/** A planner and an action space written as a researcher would, with nothing but the library's exported packages. */
@NullMarked
package dev.namo.examples.research;

import org.jspecify.annotations.NullMarked;
