/** A plugin for TeaVM's compiler. None of it runs in the page. */
@NullMarked
package dev.namo.playground.teavm;

import org.jspecify.annotations.NullMarked;
