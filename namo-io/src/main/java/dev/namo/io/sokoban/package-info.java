/** Sokoban levels and their solutions. */
@NullMarked
package dev.namo.io.sokoban;

import org.jspecify.annotations.NullMarked;
