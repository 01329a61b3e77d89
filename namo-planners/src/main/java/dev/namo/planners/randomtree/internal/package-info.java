/** The decoupled random tree and the two spaces that it grows in, which {@code auto} also runs as its last stage. */
@NullMarked
package dev.namo.planners.randomtree.internal;

import org.jspecify.annotations.NullMarked;
