/** A mobile robot on a ROS map: {@link dev.namo.examples.robotics.Delivery} is the program to copy from. */
@NullMarked
package dev.namo.examples.robotics;

import org.jspecify.annotations.NullMarked;
