package dev.namo.planners.search;

import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.FreeFloor;

class FreeFloorTest extends FloorContract {
    @Override
    protected Floor floor(Problem problem, Meter meter) {
        return new FreeFloor(problem, Level.of(problem, 0).grid(), meter);
    }
}
