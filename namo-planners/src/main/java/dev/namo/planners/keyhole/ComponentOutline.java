package dev.namo.planners.keyhole;

import dev.namo.api.Meter;
import dev.namo.api.Shape;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The floor under a component: the cells in which it has a node at any heading. */
final class ComponentOutline {
    /** The columns from one up to another. */
    private record Run(int from, int to) {}

    private ComponentOutline() {}

    /** That floor as boxes that do not overlap. Equal runs of cells in rows that follow each other make one box. */
    static List<Shape> of(Component component, Meter meter) {
        NavigableMap<Integer, BitSet> rows = rows(component, meter);
        Lattice lattice = component.lattice();
        List<Shape> boxes = new ArrayList<>();
        Map<Run, Integer> bottoms = new LinkedHashMap<>();
        for (int row = rows.firstKey(); row <= rows.lastKey() + 1; row++) {
            Map<Run, Integer> goingOn = new LinkedHashMap<>();
            BitSet cells = rows.getOrDefault(row, new BitSet());
            for (int from = cells.nextSetBit(0); from >= 0; from = cells.nextSetBit(cells.nextClearBit(from))) {
                Run run = new Run(from, cells.nextClearBit(from));
                goingOn.put(run, bottoms.getOrDefault(run, row));
                bottoms.remove(run);
            }
            double top = lattice.y(row - 0.5);
            bottoms.forEach((run, bottom) -> boxes.add(
                    Shape.box(lattice.x(run.from() - 0.5), lattice.y(bottom - 0.5), lattice.x(run.to() - 0.5), top)));
            bottoms = goingOn;
        }
        return boxes;
    }

    private static NavigableMap<Integer, BitSet> rows(Component component, Meter meter) {
        NavigableMap<Integer, BitSet> rows = new TreeMap<>();
        for (Region region : component.regions()) {
            meter.expand();
            // A region lies in one tile, and a tile is a long wide.
            int left = Node.column(region.first()) & -Long.SIZE;
            for (int row = Node.row(region.first()); row <= Node.row(region.last()); row++) {
                BitSet cells = rows.computeIfAbsent(row, any -> new BitSet());
                for (int column = left; column < left + Long.SIZE; column++) {
                    if (component.contains(Node.of(column, row, Node.layer(region.first())))) {
                        cells.set(column);
                    }
                }
            }
        }
        return rows;
    }
}
