/** What the planners share: the tree of moves, Manip-Search, the relaxed search, and the ladder of resolutions. */
@NullMarked
package dev.namo.planners.search;

import org.jspecify.annotations.NullMarked;
