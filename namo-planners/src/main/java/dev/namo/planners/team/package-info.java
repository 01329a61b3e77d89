/** Planning for several robots that share the furniture. */
@NullMarked
package dev.namo.planners.team;

import org.jspecify.annotations.NullMarked;
