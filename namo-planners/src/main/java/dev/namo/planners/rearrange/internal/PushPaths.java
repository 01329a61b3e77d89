package dev.namo.planners.rearrange.internal;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Pose;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers whether an object can get to its target (IsPushable, definition 8). It tries the paths that it knows before
 * it searches.
 */
final class PushPaths {
    /** The paths that are kept for each place. More spare searches, and take longer to try. */
    private static final int MOST_KEPT = 8;

    /** About what a path takes, with the spaces that it sweeps. */
    static final int BYTES_TO_A_PATH = 8000;

    private final Workspace space;
    private final MemoryAllowance memory;
    private final Map<Place, List<PushPath>> known = new HashMap<>();

    /** An object at a pose. */
    record Place(int object, Pose pose) {
        static Place of(Configuration configuration, int object) {
            return new Place(object, configuration.pose(object));
        }
    }

    PushPaths(Workspace space) {
        this.space = space;
        this.memory = space.meter().allowance(BYTES_TO_A_PATH);
    }

    /** A path in a configuration, for a robot at a pose or else at any hold. */
    Task<Optional<PushPath>> find(Configuration configuration, int object, @Nullable Pose robot) {
        return () -> {
            Optional<PushPath> path = recall(configuration, object, robot);
            if (path.isPresent()) {
                return Task.done(path);
            }
            space.meter().count("sideSearches");
            List<Pose> starts = robot != null ? List.of(robot) : PushCPath.starts(space, configuration, object);
            return search(configuration, object, starts.iterator());
        };
    }

    /** The same without a search. */
    Optional<PushPath> recall(Configuration configuration, int object, @Nullable Pose robot) {
        return known.getOrDefault(Place.of(configuration, object), List.of()).stream()
                .filter(path -> path.isOpen(space, configuration, robot))
                .findFirst();
    }

    private Task<Optional<PushPath>> search(Configuration configuration, int object, Iterator<Pose> starts) {
        if (!starts.hasNext()) {
            return Task.done(Optional.empty());
        }
        return new PushCPath(space, configuration, object, starts.next(), false)
                .next(Double.POSITIVE_INFINITY)
                .then(path -> {
                    if (path.isEmpty()) {
                        return search(configuration, object, starts);
                    }
                    if (!memory.mayKeep(known.size())) {
                        known.clear();
                    }
                    List<PushPath> paths =
                            known.computeIfAbsent(Place.of(configuration, object), any -> new ArrayList<>());
                    if (paths.size() == MOST_KEPT) {
                        // The first is mostly the path alone, which is the most useful.
                        paths.remove(1);
                    }
                    paths.add(path.get());
                    return Task.done(path);
                });
    }
}
