/** Benchmarks. Each class with a {@code main} prints one of the manual's tables. */
@NullMarked
package dev.namo.examples.bench;

import org.jspecify.annotations.NullMarked;
