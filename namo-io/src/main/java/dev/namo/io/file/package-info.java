/** What every format shares: decoding, limits, refusals and safe writing. */
@NullMarked
package dev.namo.io.file;

import org.jspecify.annotations.NullMarked;
