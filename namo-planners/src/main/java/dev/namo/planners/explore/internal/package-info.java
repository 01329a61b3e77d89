/** The explorer's map, its choice of a push, its looking round and its simulated laser. It is no part of the API. */
@NullMarked
package dev.namo.planners.explore.internal;

import org.jspecify.annotations.NullMarked;
