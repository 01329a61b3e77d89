/**
 * Navigation with no map, after Wu, Levihn and Stilman. An {@link dev.namo.planners.explore.Explorer} starts a {@link
 * dev.namo.planners.explore.Navigator} for your control loop, and a {@link dev.namo.planners.explore.Simulator} stands
 * in for the robot in tests.
 */
@NullMarked
package dev.namo.planners.explore;

import org.jspecify.annotations.NullMarked;
