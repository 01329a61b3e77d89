/** The discretised joint space of the robot and the objects, which all rearrangement searches share. */
@NullMarked
package dev.namo.planners.rearrange.space;

import org.jspecify.annotations.NullMarked;
