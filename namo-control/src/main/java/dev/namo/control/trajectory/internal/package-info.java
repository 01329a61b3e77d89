/** Turns a step's chords into curves that the drive can follow, and times them. */
@NullMarked
package dev.namo.control.trajectory.internal;

import org.jspecify.annotations.NullMarked;
