package dev.namo.planners.manipulation;

import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.PlacementCost;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Zones;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.FreeFloor;
import org.jspecify.annotations.Nullable;

/** What it costs to leave one object somewhere: the problem's zones and placement cost, and its intrusion. */
public final class PlacementRules {
    /** Under minimal intrusion, a square metre costs as much as carrying the object this far. */
    private static final double METRES_FOR_EACH_SQUARE_METRE = 1000;

    private final Floor floor;
    private final int movable;
    private final Pose stood;
    private final @Nullable Zones zones;
    private final @Nullable Area accessible;

    /** The rules for a movable that still stands where it is taken from, by a robot at a pose. */
    public PlacementRules(Floor floor, int movable, Pose robot) {
        Problem problem = floor.problem();
        this.floor = floor;
        this.movable = movable;
        this.stood = floor.layout().pose(movable);
        this.zones = problem.keepClear().isEmpty() ? null : new Zones(problem.keepClear());
        this.accessible = problem.intrusion() != Intrusion.ANY && floor instanceof FreeFloor free
                ? free.reach(robot).area()
                : null;
    }

    /**
     * How many times the usual effort a problem's keyholes need. No heuristic leads to the places that its rules
     * favour, and where an objective depends on the place, paths are measured node by node.
     */
    public static int effort(Problem problem) {
        boolean hasRules = !problem.placementCost().equals(PlacementCost.NONE) || problem.intrusion() != Intrusion.ANY;
        return hasRules || !problem.objective().isUniform() ? 8 : 1;
    }

    /** The cost of leaving the lifted movable at a pose, or infinity. */
    public double cost(Pose pose) {
        Body body = floor.layout().body(movable);
        if (zones != null && zones.overlappedBy(body, pose) != Collider.NOTHING) {
            return Double.POSITIVE_INFINITY;
        }
        Problem problem = floor.problem();
        Obstacle obstacle = floor.layout().obstacle(movable);
        if (!problem.placementCost().equals(PlacementCost.NONE)) {
            // A placement cost may be slow, and knows nothing of the budget.
            floor.meter().check();
        }
        double cost = problem.costs().placement(obstacle, pose);
        if (accessible == null) {
            return cost;
        }
        floor.place(movable, stood);
        double area = ((FreeFloor) floor).grid().intrusion(body, pose, accessible);
        floor.lift(movable);
        double metre = Math.max(problem.costs().unit(), problem.costs().move(obstacle, pose, pose, obstacle.mass()));
        if (area > 0 && problem.intrusion() == Intrusion.BOUNDED) {
            return Double.POSITIVE_INFINITY;
        }
        return cost + METRES_FOR_EACH_SQUARE_METRE * metre * area;
    }
}
