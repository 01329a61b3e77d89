package dev.namo.planners.randomtree.internal;

import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.geometry.path.Floor;
import dev.namo.planners.search.FloorContract;

class RectangularFloorTest extends FloorContract {
    @Override
    protected Floor floor(Problem problem, Meter meter) {
        return new RectangularFloor(problem, Rectangles.of(problem, 0).orElseThrow(), meter);
    }
}
