/** Teams on one lattice of tiles, planned jointly: the search, the clearing of furniture, the refiner and the times. */
@NullMarked
package dev.namo.planners.team.joint;

import org.jspecify.annotations.NullMarked;
