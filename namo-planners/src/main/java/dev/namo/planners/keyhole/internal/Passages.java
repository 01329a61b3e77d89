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

/** The edges of the keyhole graph in one state. A movable joins the components between which there is a path that meets
 * nothing else (chapter 8, equation 8.18). This finds those that leave one component, a region of it at a time. */
public final class Passages {
    private final Grid grid;
    private final FreeComponent home;
    private final long visit;
    private final List<Region> inside = new ArrayList<>();

    /** A way through a movable, from a free node of the component to one of a region beyond. */
    record Way(int movable, long entry, long exit, Region beyond) {}

    /** The passages of a whole component. No other search may visit the grid's regions until they are all found. */
    Passages(FreeComponent home, Grid grid) {
        this.grid = grid;
        this.home = home;
        visit = grid.newVisit();
    }

    /** For each movable beside a component, the other components that the robot could get to if it alone were gone. */
    public static Map<Integer, Set<FreeComponent>> from(FreeComponent home, Grid grid) {
        Map<Integer, Set<FreeComponent>> passages = new TreeMap<>();
        for (Way way : all(home, grid)) {
            Set<FreeComponent> reached = passages.computeIfAbsent(way.movable(), movable -> new LinkedHashSet<>());
            addBeyond(way, home, grid, reached);
        }
        return passages;
    }

    /** The path may come out of the movable and go into it again. */
    private static void addBeyond(Way way, FreeComponent home, Grid grid, Set<FreeComponent> reached) {
        FreeComponent component = grid.componentOf(way.beyond());
        if (component != home && reached.add(component)) {
            for (Way onward : all(component, grid)) {
                if (onward.movable() == way.movable()) {
                    addBeyond(onward, home, grid, reached);
                }
            }
        }
    }

    private static List<Way> all(FreeComponent component, Grid grid) {
        Passages passages = new Passages(component, grid);
        List<Way> ways = new ArrayList<>();
        component.regions().forEach(region -> passages.findBeside(region, ways::add));
        return ways;
    }

    /** Gives the ways that begin beside a region of the component, but for those that it has given before. */
    void findBeside(Region region, Consumer<Way> ways) {
        for (Region covered : grid.coveredNeighbours(region)) {
            if (covered.cover().length == 1 && covered.visit(visit)) {
                pass(region, covered, ways);
            }
        }
    }

    /** Gives the ways that begin with a region under one movable. */
    private void pass(Region before, Region first, Consumer<Way> ways) {
        int movable = first.cover()[0];
        inside.clear();
        inside.add(first);
        for (int i = 0; i < inside.size(); i++) {
            Region at = inside.get(i);
            for (Region beyond : grid.freeNeighbours(at)) {
                if (grid.floodedFrom(beyond) != home) {
                    long entry = before.contact(first, Node.column(first.middle()), Node.row(first.middle()));
                    ways.accept(
                            new Way(movable, entry, beyond.contact(at, Node.column(entry), Node.row(entry)), beyond));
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
