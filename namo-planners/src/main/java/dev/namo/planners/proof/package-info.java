/** Proofs that a problem has no plan, which take no search. This package is not API. */
@NullMarked
package dev.namo.planners.proof;

import org.jspecify.annotations.NullMarked;
