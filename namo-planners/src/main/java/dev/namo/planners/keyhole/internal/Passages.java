package dev.namo.planners.keyhole.internal;

import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Lists the edges of the keyhole graph that leave one component, a region of it at a time. A movable joins two
 * components if there is a path between them that meets nothing else (chapter 8, equation 8.18).
 */
public final class Passages {
    private final Grid grid;
    private final FreeComponent home;
    private final long visit;
    private final List<Region> inside = new ArrayList<>();

    /** A path through a movable, from a free node of the component to one of a region beyond. */
    record Passage(int movable, long entry, long exit, Region beyond) {}

    /** The passages of a whole component. No other search may visit the grid's regions until they are all found. */
    Passages(FreeComponent home, Grid grid) {
        this.grid = grid;
        this.home = home;
        visit = grid.newVisit();
    }

    /** For each movable beside a component, the other components that the robot could get to if it alone were gone. */
    public static Map<Integer, Set<FreeComponent>> from(FreeComponent home, Grid grid) {
        Map<Integer, Set<FreeComponent>> passages = new TreeMap<>();
        for (Passage passage : all(home, grid)) {
            Set<FreeComponent> reached = passages.computeIfAbsent(passage.movable(), movable -> new LinkedHashSet<>());
            addBeyond(passage, home, grid, reached);
        }
        return passages;
    }

    /** The path may come out of the movable and go into it again. */
    private static void addBeyond(Passage passage, FreeComponent home, Grid grid, Set<FreeComponent> reached) {
        FreeComponent component = grid.componentOf(passage.beyond());
        if (component != home && reached.add(component)) {
            for (Passage onward : all(component, grid)) {
                if (onward.movable() == passage.movable()) {
                    addBeyond(onward, home, grid, reached);
                }
            }
        }
    }

    private static List<Passage> all(FreeComponent component, Grid grid) {
        Passages passages = new Passages(component, grid);
        List<Passage> found = new ArrayList<>();
        component.regions().forEach(region -> passages.findBeside(region, found::add));
        return found;
    }

    /** Gives the passages that begin beside a region of the component, but for those that it has given before. */
    void findBeside(Region region, Consumer<Passage> found) {
        for (Region covered : grid.coveredNeighbours(region)) {
            if (covered.cover().length == 1 && covered.visit(visit)) {
                pass(region, covered, found);
            }
        }
    }

    /** Gives the passages that begin with a region under one movable. */
    private void pass(Region before, Region first, Consumer<Passage> found) {
        int movable = first.cover()[0];
        inside.clear();
        inside.add(first);
        for (int i = 0; i < inside.size(); i++) {
            Region at = inside.get(i);
            for (Region beyond : grid.freeNeighbours(at)) {
                if (grid.floodedFrom(beyond) != home) {
                    long entry = before.contact(first, Node.column(first.middle()), Node.row(first.middle()));
                    found.accept(new Passage(
                            movable, entry, beyond.contact(at, Node.column(entry), Node.row(entry)), beyond));
                }
            }
            for (Region next : grid.coveredNeighbours(at)) {
                if (next.cover().length == 1 && next.cover()[0] == movable && next.visit(visit)) {
                    inside.add(next);
                }
            }
        }
    }
}
