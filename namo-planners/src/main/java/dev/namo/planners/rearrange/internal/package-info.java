/**
 * The searches of Ben-Shahar and Rivlin (1998). {@link TargetSearch} runs them as stages, each in a {@link Workspace}
 * at one {@link MotionResolution}. {@link LinearSearch} and {@link PerturbingSearch} move an object at a time by
 * {@link PushCPath}; {@link JointSearch} and {@link JointCosts} go a single push at a time.
 */
@NullMarked
package dev.namo.planners.rearrange.internal;

import org.jspecify.annotations.NullMarked;
