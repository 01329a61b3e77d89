package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.Window;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Workspace;
import java.util.function.Supplier;
import org.eclipse.collections.impl.map.mutable.primitive.LongBooleanHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The aim of opening a keyhole. A window around the object decides first, and the whole grid confirms. A placement
 * that lets the robot in but shuts the route's next crossing is only a fallback.
 */
public final class OpensKeyhole implements Aim {
    private final Workspace workspace;
    private final Keyhole keyhole;
    private final Area source;
    private final LongBooleanHashMap opens = new LongBooleanHashMap();
    private @Nullable Window window;

    /** The aim for a robot with some access, before the object has moved. */
    public OpensKeyhole(Workspace workspace, Keyhole keyhole, Access access) {
        this.workspace = workspace;
        this.keyhole = keyhole;
        this.source = access.area();
    }

    @Override
    public boolean mayBeMet(Pose object, Pose robot) {
        int movable = keyhole.movable();
        if (window == null) {
            window = withTheRestLifted(() -> new Window(
                    workspace.grid(),
                    workspace.layout().body(movable),
                    workspace.layout().pose(movable),
                    source,
                    keyhole.crossing().beyond().get()));
        }
        // Different holds bring the object to the same poses, as far as the grid can tell.
        double grain = workspace.grid().lattice().cell() / 2;
        long key = PoseKey.of(
                0, object, grain, grain / workspace.layout().body(movable).extent());
        if (opens.containsKey(key) && (opens.get(key) || !window.mightAdmit(robot))) {
            return opens.get(key);
        }
        boolean open = window.isOpenWith(object);
        opens.put(key, open);
        return open || window.admits(robot);
    }

    @Override
    public Grade grade(Pose robot) {
        return withTheRestLifted(() -> {
            Access access = workspace.access(robot);
            Crossing onward = keyhole.onward();
            if (onward == null && keyhole.destination().reachedBy(access).isPresent()) {
                return Grade.YES;
            }
            if (keyhole.crossing().id() == Crossing.DESTINATION
                    || !access.meets(keyhole.crossing().beyond().get())) {
                return Grade.NO;
            }
            return onward != null && onward.isOpenTo(access, workspace.grid()) ? Grade.YES : Grade.FALLBACK;
        });
    }

    /** The crossing's other movables get their turn later, so they do not count against this one. */
    private <T> T withTheRestLifted(Supplier<T> task) {
        return workspace.without(keyhole.crossing().movables().reject(i -> i == keyhole.movable()), task);
    }
}
