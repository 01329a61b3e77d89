/** The floors that searches plan on: where the robot can get to among the movables, and the paths that it walks. */
@NullMarked
package dev.namo.geometry.path;

import org.jspecify.annotations.NullMarked;
