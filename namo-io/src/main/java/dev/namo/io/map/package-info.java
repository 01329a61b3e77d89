/** ROS and Moving AI maps. */
@NullMarked
package dev.namo.io.map;

import org.jspecify.annotations.NullMarked;
