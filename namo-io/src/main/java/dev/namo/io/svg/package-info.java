/** Draws scenes and animates plans. */
@NullMarked
package dev.namo.io.svg;

import org.jspecify.annotations.NullMarked;
