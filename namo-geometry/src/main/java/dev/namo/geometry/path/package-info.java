/** Where the robot can walk, and how: the ties between exact poses and the grid, and paths fit for its drive. */
@NullMarked
package dev.namo.geometry.path;

import org.jspecify.annotations.NullMarked;
