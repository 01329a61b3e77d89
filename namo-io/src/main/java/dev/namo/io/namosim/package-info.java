/** NAMOSIM's scenarios, which are SVG drawings. */
@NullMarked
package dev.namo.io.namosim;

import org.jspecify.annotations.NullMarked;
