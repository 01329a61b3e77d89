/** What the packages of this module share, and its users do not need. Not exported. */
@NullMarked
package dev.namo.control.internal;

import org.jspecify.annotations.NullMarked;
