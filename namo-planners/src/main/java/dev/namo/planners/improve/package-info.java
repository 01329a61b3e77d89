/** What makes a plan cheaper once there is one. */
@NullMarked
package dev.namo.planners.improve;

import org.jspecify.annotations.NullMarked;
