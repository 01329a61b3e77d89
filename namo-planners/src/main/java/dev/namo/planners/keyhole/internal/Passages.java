package dev.namo.planners.keyhole.internal;

import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Region;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The edges of the keyhole graph in one state. A movable joins the components between which there is a path that meets
 * nothing else (chapter 8, equation 8.18).
 */
public final class Passages {
    private Passages() {}

    /** For each movable beside a component, the other components that the robot could get to if it alone were gone. */
    public static Map<Integer, Set<FreeComponent>> from(FreeComponent home, Grid grid) {
        Map<Integer, Deque<Region>> entries = new TreeMap<>();
        for (Region region : home.border(grid)) {
            if (region.cover().length == 1) {
                entries.computeIfAbsent(region.cover()[0], movable -> new ArrayDeque<>())
                        .add(region);
            }
        }
        Map<Integer, Set<FreeComponent>> passages = new TreeMap<>();
        entries.forEach((movable, pending) -> passages.put(movable, beyond(movable, pending, home, grid)));
        return passages;
    }

    private static Set<FreeComponent> beyond(int movable, Deque<Region> pending, FreeComponent home, Grid grid) {
        Set<FreeComponent> components = new LinkedHashSet<>();
        long visit = grid.newVisit();
        while (!pending.isEmpty()) {
            Region region = pending.remove();
            if (region.isFree()) {
                FreeComponent component = grid.componentOf(region);
                if (component != home && components.add(component)) {
                    Collections.addAll(pending, component.border(grid));
                }
            } else if (region.cover().length == 1 && region.cover()[0] == movable && region.visit(visit)) {
                grid.meter().expand();
                Collections.addAll(pending, grid.coveredNeighbours(region));
                Collections.addAll(pending, grid.freeNeighbours(region));
            }
        }
        return components;
    }
}
