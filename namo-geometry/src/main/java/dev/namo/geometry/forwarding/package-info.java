/** A base for the library's own wrappers of action spaces. It is no part of the API. */
@NullMarked
package dev.namo.geometry.forwarding;

import org.jspecify.annotations.NullMarked;
