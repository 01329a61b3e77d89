/** Maps of the Tiled editor, in TMX or JSON. */
@NullMarked
package dev.namo.io.tiled;

import org.jspecify.annotations.NullMarked;
