package dev.namo.planners.randomtree.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.rectangular.RectangularMap;
import dev.namo.planners.randomtree.internal.Rectangles.Spot;
import java.util.Arrays;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * The relaxed search on a rectangular map: it takes all that it can reach for free before it enters one more movable.
 */
final class RectangularRelaxedSearch {
    private final Rectangles rectangles;
    private final RectangularMap map;
    private final Meter meter;
    private final int[] parents;

    RectangularRelaxedSearch(Rectangles rectangles, RectangularMap map, Meter meter) {
        this.rectangles = rectangles;
        this.map = map;
        this.meter = meter;
        this.parents = new int[map.cells()];
    }

    /** The fewest movables between the map's component and a spot, or null if there is no way even through them. */
    @Nullable
    IntList before(Spot goal) {
        meter.expand(2 * map.cells() / SlideFloor.CELLS_TO_AN_EXPANSION);
        int start = map.componentCell(0);
        int target = map.cellAt(goal.x(), goal.y());
        Arrays.fill(parents, -1);
        // A step is the cell that it leaves and then the one that it enters.
        IntArrayList steps = IntArrayList.newListWith(start, start);
        while (steps.notEmpty() && parents[target] < 0) {
            IntArrayList dearer = new IntArrayList();
            while (steps.notEmpty() && parents[target] < 0) {
                int cell = steps.removeAtIndex(steps.size() - 1);
                int from = steps.removeAtIndex(steps.size() - 1);
                if (parents[cell] < 0) {
                    parents[cell] = from;
                    addSteps(cell, steps, dearer);
                }
            }
            steps = dearer;
        }
        if (parents[target] < 0) {
            return null;
        }
        IntHashSet blockers = new IntHashSet();
        for (int cell = target; cell != start; cell = parents[cell]) {
            blockers.add(map.entered(parents[cell], cell));
        }
        return blockers.without(-1).toSortedList();
    }

    private void addSteps(int cell, IntArrayList free, IntArrayList dearer) {
        for (int way = 0; way < 4; way++) {
            int next = map.neighbour(cell, way);
            if (next >= 0 && parents[next] < 0) {
                int entered = map.entered(cell, next);
                if (entered < 0 || rectangles.isMovable(entered)) {
                    (entered < 0 ? free : dearer).with(cell, next);
                }
            }
        }
    }
}
