package dev.namo.planners.keyhole.internal;

import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Task;
import java.util.List;

/**
 * The length of the robot's walk onward after it has opened a keyhole. The estimate is the straight line to the route's
 * next corner. Where walking has a price, the true path is measured too, since the object may be left in its way.
 */
final class OnwardWalk {
    /** The most placements whose path is measured. */
    private static final int MOST_MEASUREMENTS = 64;

    private final FreeFloor floor;
    private final Route.Crossing crossing;

    /** The corner that the robot makes for, and its node if it has one. */
    private Point corner;

    private long cornerNode = Efforts.NO_NODE;

    /** Added to the distance to the corner, so that estimates stay comparable with the route's own corner. */
    private double offset;

    /** Where the leg after the keyhole ends, if paths are measured, and its length from the corner on. */
    private long endOfLeg = Efforts.NO_NODE;

    private double restOfLeg;
    private int measurements;

    OnwardWalk(FreeFloor floor, Route.Crossing crossing) {
        this.floor = floor;
        this.crossing = crossing;
        this.corner = crossing.after();
    }

    /** Turns measuring on, for the leg that ends at a node. On a grid with headings that would be too slow. */
    Task<?> measureTo(long node) {
        if (crossing.exit() == Efforts.NO_NODE || floor.lattice().layers() > 1) {
            return Task.nothing();
        }
        Task<List<Pose>> leg = () -> floor.tautPath(crossing.exit(), node);
        return floor.eachStepWithout(crossing.movables(), leg).consume(path -> aimAlong(path, node));
    }

    private void aimAlong(List<Pose> path, long node) {
        if (path.size() <= 1) {
            return;
        }
        // The first corner of the true path that the object is unlikely to be left on.
        Pose exit = floor.lattice().pose(crossing.exit());
        int index = 1;
        while (index < path.size() - 1 && path.get(index).distanceTo(exit) < 2 * extentOfMovable()) {
            index++;
        }
        corner = path.get(index).position();
        cornerNode = floor.nodeAt(path.get(index));
        offset = exit.position().distanceTo(crossing.after())
                - Step.walk(path.subList(0, index + 1)).length();
        endOfLeg = node;
        restOfLeg = length(path.subList(index, path.size()));
    }

    /** The estimated metres onward from a place. */
    double estimate(double x, double y) {
        return Planar.length(corner.x() - x, corner.y() - y) + offset;
    }

    boolean hasMeasuredEnough() {
        return measurements == MOST_MEASUREMENTS;
    }

    /** The metres by which the path onward from where the robot lets go exceeds its estimate; 0 if not measured. */
    double detourFrom(Pose robot) {
        if (endOfLeg == Efforts.NO_NODE) {
            return 0;
        }
        measurements++;
        Pose onGrid = floor.onGrid(robot);
        double straight = estimate(onGrid.x(), onGrid.y()) - offset;
        if (cornerNode != Efforts.NO_NODE) {
            List<Pose> toCorner = floor.tautPath(robot, cornerNode);
            if (!toCorner.isEmpty()) {
                return Math.max(0, length(toCorner) - straight);
            }
        }
        // The movable stands on the corner, and the path round it may be a long one.
        List<Pose> toEnd = floor.tautPath(robot, endOfLeg);
        if (toEnd.isEmpty()) {
            return Math.PI * extentOfMovable();
        }
        return Math.max(0, length(toEnd) - restOfLeg - straight);
    }

    private double extentOfMovable() {
        return floor.layout().body(crossing.movable()).extent();
    }

    /** The metres of plain floor that cost as much as a path. */
    private double length(List<Pose> path) {
        Costs costs = floor.problem().costs();
        if (costs.isUniform() || floor.problem().robot().drive() != Drive.HOLONOMIC) {
            return Step.walk(path).length();
        }
        return costs.travel(path) / costs.unit();
    }
}
