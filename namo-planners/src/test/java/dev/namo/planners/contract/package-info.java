/**
 * Tests that every implementation of one of NAMO's four interfaces must pass, as the library's own do. Extend a class,
 * supply your implementation, and JUnit 5 runs what you inherit. They need JUnit Jupiter, AssertJ and {@code
 * namo-planners}, and no limit in them depends on the machine's speed.
 */
@NullMarked
package dev.namo.planners.contract;

import org.jspecify.annotations.NullMarked;
