/**
 * The rectangular map of van den Berg et al. (2008, section 5): an exact configuration space for upright rectangles.
 */
@NullMarked
package dev.namo.geometry.rectangular;

import org.jspecify.annotations.NullMarked;
