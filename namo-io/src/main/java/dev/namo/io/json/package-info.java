/** The values that scenes, plans and the lines of the {@code drive} command share, to and from JSON. Not API. */
@NullMarked
package dev.namo.io.json;

import org.jspecify.annotations.NullMarked;
