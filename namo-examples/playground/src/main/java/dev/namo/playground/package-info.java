/** The part of the playground that TeaVM compiles. It uses only the library's public API. */
@NullMarked
package dev.namo.playground;

import org.jspecify.annotations.NullMarked;
