/** Several robots that share the furniture: their problem, and the timed plan that says where every body is. */
@NullMarked
package dev.namo.api.team;

import org.jspecify.annotations.NullMarked;
