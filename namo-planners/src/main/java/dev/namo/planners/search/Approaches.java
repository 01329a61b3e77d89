package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/** The movables that keep the robot from the holds of an object: the fewest on any way that does not cross that. */
final class Approaches {
    /** A movable counts as a detour of this many metres. */
    private static final double EFFORT = 1000;

    private final Workspace workspace;
    private final Access access;
    private final int movable;
    private final Map<Region, Optional<RelaxedSearch.Route>> routes = new HashMap<>();

    Approaches(Workspace workspace, Access access, int movable) {
        this.workspace = workspace;
        this.access = access;
        this.movable = movable;
    }

    /** The movables in the way to a stance, or null if there is no way even through them. */
    @Nullable
    IntHashSet blockersOf(Pose stance) {
        IntHashSet fewest = null;
        for (Anchor anchor : workspace.anchors().relaxed(stance)) {
            Optional<RelaxedSearch.Route> route = anchor.blockers().contains(movable)
                    ? Optional.empty()
                    : routes.computeIfAbsent(anchor.region(), region -> routeTo(anchor));
            if (route.isPresent()) {
                IntHashSet blockers = route.get().movables();
                blockers.addAll(anchor.blockers());
                fewest = fewest == null || blockers.size() < fewest.size() ? blockers : fewest;
            }
        }
        return fewest == null || fewest.isEmpty() ? null : fewest;
    }

    private Optional<RelaxedSearch.Route> routeTo(Anchor anchor) {
        Anchor node = new Anchor(anchor.way(), anchor.node(), anchor.region(), new IntArrayList(0));
        return new RelaxedSearch(
                        workspace,
                        access,
                        Destination.of(workspace, anchor.pose()),
                        List.of(node),
                        other -> other == movable ? Double.POSITIVE_INFINITY : EFFORT)
                .anyRoute();
    }
}
