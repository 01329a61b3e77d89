package dev.namo.planners.connect;

import dev.namo.geometry.grid.Component;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * The edges of the keyhole graph in one state, found when they are asked for. A movable joins the components between
 * which there is a path that meets nothing else (chapter 8, equation 8.18).
 */
public final class Passages {
    private final Workspace workspace;
    private final Grid grid;
    private final Map<Component, List<Passage>> known = new HashMap<>();

    // Most movables join nothing, so a passage is gathered here and copied only if it is wanted.
    private final List<Component> components = new ArrayList<>();
    private final List<Region> covered = new ArrayList<>();
    private final List<Region> entries = new ArrayList<>();

    /** Each entry's movable in the upper half, and its index in the lower. */
    private final LongArrayList byMovable = new LongArrayList();

    /**
     * A movable, and all that the robot could get to from somewhere if it alone were gone.
     *
     * @param covered the regions under it, if they were asked for
     */
    public record Passage(int movable, List<Component> components, List<Region> covered) {}

    /** The passages of a workspace, until its next move. */
    public Passages(Workspace workspace) {
        this.workspace = workspace;
        this.grid = workspace.grid();
    }

    /** The passages from a component to another. They list it too. */
    public List<Passage> from(Component component) {
        List<Passage> passages = known.get(component);
        if (passages == null) {
            passages = from(List.of(component), List.of(), movable -> false);
            known.put(component, passages);
        }
        return passages;
    }

    /**
     * The passages that start in some components, or at poses whose ties to the grid one movable blocks.
     *
     * @param wanted the movables that are listed with their covered regions, even if they lead to no other component
     */
    List<Passage> from(List<Component> home, List<Anchor> anchors, IntPredicate wanted) {
        workspace.meter().expand();
        entries.clear();
        byMovable.clear();
        for (Component component : home) {
            for (Region region : component.border(grid)) {
                if (region.cover().length == 1) {
                    addEntry(region.cover()[0], region);
                }
            }
        }
        for (Anchor anchor : anchors) {
            if (anchor.blockers().size() == 1) {
                addEntry(anchor.blockers().getFirst(), anchor.region());
            }
        }
        byMovable.sortThis();
        List<Passage> passages = new ArrayList<>();
        for (int next = 0; next < byMovable.size(); ) {
            int movable = (int) (byMovable.get(next) >>> Integer.SIZE);
            next = flood(movable, next, home);
            if (components.size() > home.size() || wanted.test(movable)) {
                passages.add(new Passage(
                        movable,
                        new ArrayList<>(components),
                        wanted.test(movable) ? new ArrayList<>(covered) : List.of()));
            }
        }
        return passages;
    }

    private void addEntry(int movable, Region region) {
        byMovable.add((long) movable << Integer.SIZE | entries.size());
        entries.add(region);
    }

    /** Goes through a movable from its entries, which start at an index, and gives the index after them. */
    private int flood(int movable, int first, List<Component> home) {
        components.clear();
        covered.clear();
        for (int i = 0; i < home.size(); i++) {
            components.add(home.get(i));
        }
        long visit = grid.newVisit();
        int next = first;
        for (; next < byMovable.size() && byMovable.get(next) >>> Integer.SIZE == movable; next++) {
            enter(entries.get((int) byMovable.get(next)), movable, visit);
        }
        for (int i = 0; i < covered.size(); i++) {
            enterAll(grid.coveredNeighbours(covered.get(i)), movable, visit);
            enterAll(grid.freeNeighbours(covered.get(i)), movable, visit);
        }
        return next;
    }

    private void enterAll(Region[] regions, int movable, long visit) {
        for (Region region : regions) {
            enter(region, movable, visit);
        }
    }

    private void enter(Region region, int movable, long visit) {
        if (region.isFree()) {
            Component component = grid.componentOf(region);
            if (!components.contains(component)) {
                components.add(component);
                enterAll(component.border(grid), movable, visit);
            }
        } else if (region.cover().length == 1 && region.cover()[0] == movable && region.visit(visit)) {
            covered.add(region);
        }
    }
}
