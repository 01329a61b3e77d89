/** The robot's configuration space as a counted grid (Stilman and Kuffner 2005, appendix A), in pages of 64 by 64 nodes
 * with one {@code long} for each row.
 *
 * <p>A node is free when the robot, grown just enough, fits there; so the move to a free neighbour is free too. A robot
 * that is no disc has layers, which alternate between a heading and the turn to the next one. Pages are drawn, stamped
 * and labelled only when a search comes to them, and a move relabels only those that it touches. */
@NullMarked
package dev.namo.geometry.grid;

import org.jspecify.annotations.NullMarked;
