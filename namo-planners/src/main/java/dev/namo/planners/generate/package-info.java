/** Seeded generators of problems that are solvable by construction, for tests and benchmarks. */
@NullMarked
package dev.namo.planners.generate;

import org.jspecify.annotations.NullMarked;
