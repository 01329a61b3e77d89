/** The command line: one class for each command. */
@NullMarked
package dev.namo.examples.cli;

import org.jspecify.annotations.NullMarked;
