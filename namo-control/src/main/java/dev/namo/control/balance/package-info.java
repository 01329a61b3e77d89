/**
 * Balance under an external force: preview control, feedback, and models of the object that is moved. Sections and
 * equations are those of Stilman, <i>Autonomous Manipulation of Movable Obstacles</i>. The controllers are mutable,
 * belong to one thread, and allocate nothing once they are made.
 */
@NullMarked
package dev.namo.control.balance;

import org.jspecify.annotations.NullMarked;
