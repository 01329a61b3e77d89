package dev.namo.geometry.collision;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where a problem's target regions and the zones that it vacates let each object end. One thread uses it. */
public final class EndZones {
    private final Problem problem;
    private final Zones vacated;
    private final Map<Shape, Zones> regions = new HashMap<>();

    /** The zones of a problem. */
    public EndZones(Problem problem) {
        this.problem = problem;
        this.vacated = new Zones(problem.vacate());
    }

    /** Whether a problem has a target region, or a zone to vacate. */
    public static boolean areIn(Problem problem) {
        return !problem.targetRegions().isEmpty() || !problem.vacate().isEmpty();
    }

    /** Whether an object, with a body that stands for it, may end at a pose. */
    public boolean allow(Obstacle object, Body body, Pose pose) {
        return isInItsRegion(object, body, pose) && vacatedUnder(object, body, pose) == Collider.NOTHING;
    }

    /** Whether the body lies wholly in the object's region, or that has none. */
    public boolean isInItsRegion(Obstacle object, Body body, Pose pose) {
        Shape region = problem.targetRegions().get(object.id());
        return region == null
                || regions.computeIfAbsent(region, shape -> new Zones(List.of(shape)))
                        .enclose(body, pose);
    }

    /** The index of a zone to vacate that the body overlaps, or {@link Collider#NOTHING}. A stuck object may stay. */
    public int vacatedUnder(Obstacle object, Body body, Pose pose) {
        return object.isStuck() ? Collider.NOTHING : vacated.overlappedBy(body, pose);
    }

    /** The movables that may not end where the problem's world has them. */
    public List<Obstacle> misplaced() {
        return problem.world().movables().stream()
                .filter(object -> !allow(object, Body.of(object.shape(), 2 * Collider.SEARCH_OVERLAP), object.pose()))
                .toList();
    }
}
