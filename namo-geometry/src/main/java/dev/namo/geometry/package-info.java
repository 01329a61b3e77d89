/** The exact plan validator, which has the last word on every plan, whoever made it. */
@NullMarked
package dev.namo.geometry;

import org.jspecify.annotations.NullMarked;
