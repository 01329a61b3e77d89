/** The decoupled random tree of van den Berg et al., for rooms in which furniture blocks furniture. */
@NullMarked
package dev.namo.planners.randomtree;

import org.jspecify.annotations.NullMarked;
