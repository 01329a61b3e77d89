package dev.namo.planners.keyhole;

import dev.namo.api.Pose;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import java.util.List;
import java.util.Optional;

/** A way to the goal through movables, as {@link SearchState#relaxedSearch} finds it. */
public final class RelaxedPath {
    private final SearchState state;
    private final Route route;
    private final Optional<Keyhole> keyhole;

    RelaxedPath(SearchState state, Route route, Optional<Keyhole> keyhole) {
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
        return poses(state.visit(), state.robot(), route);
    }

    static List<Pose> poses(FreeFloor floor, Pose robot, Route route) {
        return floor.without(route.movables().toArray(), () -> floor.walkToGoal(robot)
                        .run())
                .map(List::copyOf)
                .orElse(List.of());
    }

    @Override
    public String toString() {
        return "a relaxed path " + keyhole.map(Keyhole::toString).orElse("through no movable");
    }
}
