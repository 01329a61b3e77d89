/** The action spaces of the papers. {@link dev.namo.geometry.action.ActionSpaces} makes them. */
@NullMarked
package dev.namo.geometry.action;

import org.jspecify.annotations.NullMarked;
