package dev.namo.control.internal;

import dev.namo.api.GoalRegion;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What is left of a problem once some of its objects have been taken away. */
public final class MissingObjects {
    private MissingObjects() {}

    /** Why a problem has no solution in a world, if that lacks an object with a target or those at all its goals. */
    public static Optional<String> fault(Problem problem, World world) {
        List<String> needed = new ArrayList<>(problem.targets().keySet());
        needed.addAll(problem.targetRegions().keySet());
        for (String id : needed) {
            if (world.find(id).isEmpty()) {
                return Optional.of("\"" + id + "\" has a target, but is gone");
            }
        }
        if (!problem.goals().isEmpty() || !regionsIn(problem, world).isEmpty()) {
            return Optional.empty();
        }
        return problem.goalRegions().stream()
                .flatMap(region -> region.object().stream())
                .findFirst()
                .map(id -> "the goal is near \"" + id + "\", but that is gone");
    }

    /** A problem from a start in a world that has no {@link #fault}, without the goals near objects that are gone. */
    public static Problem restated(Problem problem, World world, Pose start) {
        return problem.toBuilder().world(world).from(start).toAnyOf(problem.goals(), regionsIn(problem, world));
    }

    private static List<GoalRegion> regionsIn(Problem problem, World world) {
        return problem.goalRegions().stream()
                .filter(region ->
                        region.object().map(id -> world.find(id).isPresent()).orElse(true))
                .toList();
    }
}
