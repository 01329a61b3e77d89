/** The bodies of a team over time: their legs, the test of two against each other, and a table of who is where when. */
@NullMarked
package dev.namo.geometry.traffic;

import org.jspecify.annotations.NullMarked;
