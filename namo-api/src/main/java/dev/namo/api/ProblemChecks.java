package dev.namo.api;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses the settings of a problem that do not go together. */
final class ProblemChecks {
    private ProblemChecks() {}

    static void require(Problem problem) {
        if (!problem.hasGoal()
                && problem.targets().isEmpty()
                && problem.targetRegions().isEmpty()
                && problem.vacate().isEmpty()) {
            throw new IllegalStateException("a problem needs a goal for the robot or a target for an object");
        }
        problem.robot().requireConsistent();
        // The builder sees to this, but a world of the user's own, or one given its movables as a list, does not.
        Movables.of(problem.world().movables()).requireUniqueIds(problem.world().fixed());
        requireTargets(problem);
        for (GoalRegion region : problem.goalRegions()) {
            String id = region.object().orElse(null);
            if (id != null && problem.world().find(id).isEmpty()) {
                throw new IllegalArgumentException("a goal is near \"" + id + "\", which is no movable of the world");
            }
            if (id != null
                    && (problem.targets().containsKey(id)
                            || problem.targetRegions().containsKey(id))) {
                throw new IllegalArgumentException("a goal is near \"" + id + "\", so that cannot have a target");
            }
        }
    }

    private static void requireTargets(Problem problem) {
        for (String id : problem.targets().keySet()) {
            if (problem.world().find(id).isEmpty()) {
                throw new IllegalArgumentException("\"" + id + "\" has a target, but is no movable of the world");
            }
        }
        for (String id : problem.targetRegions().keySet()) {
            if (problem.world().find(id).isEmpty()) {
                throw new IllegalArgumentException("\"" + id + "\" has a targetRegion, but is no movable of the world");
            }
            if (problem.targets().containsKey(id)) {
                throw new IllegalArgumentException("\"" + id + "\" has both a target and a targetRegion");
            }
        }
        Set<String> grouped = new HashSet<>();
        for (List<String> group : problem.interchangeable()) {
            for (String id : group) {
                if (!problem.targets().containsKey(id)) {
                    throw new IllegalArgumentException("\"" + id + "\" is interchangeable, but has no target");
                }
                if (!grouped.add(id)) {
                    throw new IllegalArgumentException("\"" + id + "\" is listed as interchangeable twice");
                }
            }
        }
    }
}
