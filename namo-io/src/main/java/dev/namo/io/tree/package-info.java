/** JSON, YAML and XML as trees whose values know where in the file they stand. */
@NullMarked
package dev.namo.io.tree;

import org.jspecify.annotations.NullMarked;
