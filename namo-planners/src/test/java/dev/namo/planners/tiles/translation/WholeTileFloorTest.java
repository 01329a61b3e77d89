package dev.namo.planners.tiles.translation;

import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.geometry.path.Floor;
import dev.namo.planners.search.FloorContract;

class WholeTileFloorTest extends FloorContract {
    @Override
    protected Floor floor(Problem problem, Meter meter) {
        return WholeTileFloor.of(problem, meter);
    }
}
