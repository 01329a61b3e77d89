/** A crowd in a libGDX game with Box2D. Copy these two classes. */
@NullMarked
package dev.namo.examples.libgdx;

import org.jspecify.annotations.NullMarked;
