/** Reads and writes scenes, plans and maps, and draws them. The formats are set out in {@code docs/formats.md}. */
@NullMarked
package dev.namo.io;

import org.jspecify.annotations.NullMarked;
