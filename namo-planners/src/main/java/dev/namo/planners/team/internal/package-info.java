/** The team planner's parts: who moves what, and when each robot goes where. */
@NullMarked
package dev.namo.planners.team.internal;

import org.jspecify.annotations.NullMarked;
