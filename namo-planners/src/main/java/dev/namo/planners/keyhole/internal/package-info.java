/** The searches over keyholes (Stilman and Kuffner 2005; Stilman, chapter 8), which are not API. */
@NullMarked
package dev.namo.planners.keyhole.internal;

import org.jspecify.annotations.NullMarked;
