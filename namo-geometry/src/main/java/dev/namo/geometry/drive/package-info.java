/** The motions that a base can make: arcs, the shortest ways between two poses, and Hybrid A* among obstacles. */
@NullMarked
package dev.namo.geometry.drive;

import org.jspecify.annotations.NullMarked;
