package dev.namo.planners.search;

import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Zones;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Workspace;

/** What it costs to leave an object somewhere: the problem's zones and placement cost, and its intrusion. */
public final class Placements {
    /** Under minimal intrusion, a square metre costs as much as carrying the object this far. */
    private static final double METRES_FOR_EACH_SQUARE_METRE = 1000;

    private final Workspace workspace;
    private final Intrusion intrusion;
    private final Zones zones;

    Placements(Workspace workspace) {
        this.workspace = workspace;
        this.intrusion = workspace.problem().intrusion();
        this.zones = new Zones(workspace.problem().keepClear());
    }

    /** The cost of leaving a lifted movable at a pose, or infinity. {@code access} is from before it was lifted. */
    public double cost(int movable, Pose pose, Access access) {
        if (zones.overlappedBy(workspace.layout().body(movable), pose) != Collider.NOTHING) {
            return Double.POSITIVE_INFINITY;
        }
        // A placement cost may be slow, and knows nothing of the budget.
        workspace.meter().check();
        Obstacle obstacle = workspace.layout().obstacle(movable);
        double cost = given(workspace.problem(), obstacle.at(pose));
        double area = intrusion == Intrusion.ANY ? 0 : workspace.grid().intrusion(movable, pose, access.area());
        if (area > 0 && intrusion == Intrusion.BOUNDED) {
            return Double.POSITIVE_INFINITY;
        }
        return cost + METRES_FOR_EACH_SQUARE_METRE * obstacle.mass() * area;
    }

    /** The problem's own placement cost of an obstacle where it stands. */
    public static double given(Problem problem, Obstacle placed) {
        double cost = problem.placementCost().of(problem.world(), placed);
        if (!(cost >= 0)) {
            throw new IllegalArgumentException(
                    "a placement cost must be zero or more, but is " + cost + " for " + placed);
        }
        return cost;
    }
}
