package dev.namo.planners.keyhole;

import dev.namo.api.Pose;
import dev.namo.geometry.path.Workspace;
import dev.namo.planners.search.Destination;
import dev.namo.planners.search.RelaxedSearch;
import java.util.List;
import java.util.Optional;

/** A way to the goal through movables, as {@link SearchState#relaxedSearch} finds it. */
public final class RelaxedPath {
    private final SearchState state;
    private final RelaxedSearch.Route route;
    private final Optional<Keyhole> keyhole;

    RelaxedPath(SearchState state, RelaxedSearch.Route route, Optional<Keyhole> keyhole) {
        this.state = state;
        this.route = route;
        this.keyhole = keyhole;
    }

    /** Its first keyhole, or nothing if it passes through no movable. */
    public Optional<Keyhole> keyhole() {
        return keyhole;
    }

    /** Its length plus the effort of each movable that it enters. The length is an estimate, and no lower bound. */
    public double cost() {
        return route.cost();
    }

    /**
     * The walk to the goal with the movables that it enters taken away, which takes a search of its own. There are no
     * poses if the robot's drive cannot follow it.
     */
    public List<Pose> poses() {
        state.visit();
        return poses(state.tree().workspace(), state.robot(), state.tree().goal(), route);
    }

    static List<Pose> poses(Workspace workspace, Pose robot, Destination goal, RelaxedSearch.Route route) {
        return workspace
                .without(route.movables(), () -> goal.reachedBy(workspace.access(robot))
                        .flatMap(end -> workspace.walk(robot, end)))
                .map(List::copyOf)
                .orElse(List.of());
    }

    @Override
    public String toString() {
        return "a relaxed path " + keyhole.map(Keyhole::toString).orElse("through no movable");
    }
}
