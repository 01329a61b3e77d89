/** A small game: a character that plans off the game thread, and pushes its way through furniture in dyn4j. */
@NullMarked
package dev.namo.examples.games;

import org.jspecify.annotations.NullMarked;
