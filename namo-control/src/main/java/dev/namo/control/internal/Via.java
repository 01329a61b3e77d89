package dev.namo.control.internal;

import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.ViaProgress;
import java.util.List;

/** Shares the places of {@link Problem#via} out among the walks of a trip. */
public final class Via {
    /** The share of the tolerance by which a corner at a place may be cut. The rest is for errors in following. */
    private static final double CUT = 0.6;

    private Via() {}

    /** A problem without the places that some poses pass. */
    public static Problem after(Problem problem, List<Pose> way) {
        return with(
                problem,
                problem.via().subList(passed(problem, way).size(), problem.via().size()));
    }

    /** The first places of a problem, as far as some poses pass them. */
    public static List<Goal> passed(Problem problem, List<Pose> way) {
        if (problem.via().isEmpty() || way.isEmpty()) {
            return List.of();
        }
        ViaProgress progress = new ViaProgress(problem.via(), problem.tolerance(), way.get(0));
        way.forEach(progress::moveTo);
        return problem.via().subList(0, problem.via().size() - progress.left().size());
    }

    /** A walk is planned to end exactly, but is timed with the trip's tolerance, to keep some speed at its places. */
    public static Problem forTiming(Problem walk, double tolerance) {
        return walk.via().isEmpty()
                ? walk
                : walk.toBuilder().tolerance(CUT * tolerance).build();
    }

    /** A problem with other places. */
    public static Problem with(Problem problem, List<Goal> places) {
        if (places.equals(problem.via())) {
            return problem;
        }
        Problem.Builder changed = problem.toBuilder().clearVia();
        places.forEach(changed::via);
        return changed.build();
    }
}
