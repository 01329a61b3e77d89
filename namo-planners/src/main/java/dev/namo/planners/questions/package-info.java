/** The searches behind the questions that are not plans, on tiles and in free motion. */
@NullMarked
package dev.namo.planners.questions;

import org.jspecify.annotations.NullMarked;
