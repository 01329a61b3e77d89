/** What NAMO's own modules share. It is no part of the API. */
@NullMarked
package dev.namo.api.internal;

import org.jspecify.annotations.NullMarked;
