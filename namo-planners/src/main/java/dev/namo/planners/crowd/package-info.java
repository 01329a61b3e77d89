/** Characters that chase moving targets through furniture, a frame at a time, in a game's own physics engine. */
@NullMarked
package dev.namo.planners.crowd;

import org.jspecify.annotations.NullMarked;
