/**
 * A small game with two levels. In one, a character plans off the game thread and pushes its way through furniture in
 * dyn4j. In the other it goes by whole tiles, and plans a slice in each frame.
 */
@NullMarked
package dev.namo.examples.games;

import org.jspecify.annotations.NullMarked;
