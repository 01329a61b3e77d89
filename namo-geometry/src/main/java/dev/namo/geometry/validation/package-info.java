/** The checks behind the public validators, one class for each group of rules. It is no part of the API. */
@NullMarked
package dev.namo.geometry.validation;

import org.jspecify.annotations.NullMarked;
