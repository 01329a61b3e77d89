/** From measurements to the planner's world: poses from markers, and obstacles from meshes (8.4.2 and 8.4.3). */
@NullMarked
package dev.namo.control.perception;

import org.jspecify.annotations.NullMarked;
