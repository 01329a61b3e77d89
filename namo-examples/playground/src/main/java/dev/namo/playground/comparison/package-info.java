/** The program that shows the core to give the same plans on the web as on the JVM. It is no part of the page. */
@NullMarked
package dev.namo.playground.comparison;

import org.jspecify.annotations.NullMarked;
