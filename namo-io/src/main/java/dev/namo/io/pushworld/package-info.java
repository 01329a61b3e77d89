/** PushWorld puzzles. */
@NullMarked
package dev.namo.io.pushworld;

import org.jspecify.annotations.NullMarked;
