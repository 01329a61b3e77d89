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
import java.util.TreeMap;

/**
 * The edges of the keyhole graph in one state, found when they are asked for. A movable joins the components between
 * which there is a path that meets nothing else (chapter 8, equation 8.18).
 */
public final class Passages {
    private final Workspace workspace;
    private final Grid grid;
    private final Map<Component, List<Passage>> known = new HashMap<>();

    /** A movable, and all that the robot could get to from somewhere if it alone were gone. */
    public record Passage(int movable, List<Component> components, List<Region> covered) {}

    /** The passages of a workspace, until its next move. */
    public Passages(Workspace workspace) {
        this.workspace = workspace;
        this.grid = workspace.grid();
    }

    /** The passages that start in a component. They list it too. */
    public List<Passage> from(Component component) {
        List<Passage> passages = known.get(component);
        if (passages == null) {
            passages = from(List.of(component), List.of());
            known.put(component, passages);
        }
        return passages;
    }

    /** The passages that start in some components, or at poses whose ties to the grid one movable blocks. */
    List<Passage> from(List<Component> home, List<Anchor> anchors) {
        workspace.meter().expand();
        Map<Integer, List<Region>> entries = new TreeMap<>();
        for (Component component : home) {
            for (Region region : component.border(grid)) {
                if (region.cover().length == 1) {
                    entries.computeIfAbsent(region.cover()[0], movable -> new ArrayList<>())
                            .add(region);
                }
            }
        }
        for (Anchor anchor : anchors) {
            if (anchor.blockers().size() == 1) {
                entries.computeIfAbsent(anchor.blockers().getFirst(), movable -> new ArrayList<>())
                        .add(anchor.region());
            }
        }
        List<Passage> passages = new ArrayList<>();
        entries.forEach((movable, regions) -> passages.add(through(movable, regions, home)));
        return passages;
    }

    private Passage through(int movable, List<Region> entries, List<Component> home) {
        Passage passage = new Passage(movable, new ArrayList<>(home), new ArrayList<>());
        long visit = grid.newVisit();
        entries.forEach(region -> enter(region, passage, visit));
        for (int i = 0; i < passage.covered().size(); i++) {
            Region region = passage.covered().get(i);
            grid.coveredNeighbours(region).forEach(next -> enter(next, passage, visit));
            grid.freeNeighbours(region).forEach(next -> enter(next, passage, visit));
        }
        return passage;
    }

    private void enter(Region region, Passage passage, long visit) {
        if (region.isFree()) {
            Component component = grid.componentOf(region);
            if (!passage.components().contains(component)) {
                passage.components().add(component);
                component.border(grid).forEach(next -> enter(next, passage, visit));
            }
        } else if (region.cover().length == 1 && region.cover()[0] == passage.movable() && region.visit(visit)) {
            passage.covered().add(region);
        }
    }
}
