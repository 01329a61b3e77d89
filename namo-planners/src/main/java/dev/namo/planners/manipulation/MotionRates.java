package dev.namo.planners.manipulation;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Planar;

/**
 * The least that a metre of the object's motion costs, over the grasps that a {@link ManipSearch} has taken so far. The
 * rates turn the goal's distances into costs. Both are infinite until there is a grasp.
 */
final class MotionRates {
    private final ManipQuery query;
    private final double lever;
    private double workPerMetre = Double.POSITIVE_INFINITY;
    private double costPerMetre = Double.POSITIVE_INFINITY;

    MotionRates(ManipQuery query) {
        this.query = query;
        this.lever = query.lever();
    }

    /** The least cost of the work that moves some point of the object's outline by a metre. */
    double workPerMetre() {
        return workPerMetre;
    }

    /** The least cost of carrying the object a metre, with the robot's own travel. */
    double costPerMetre() {
        return costPerMetre;
    }

    /** The least cost of letting go and taking hold again. */
    double regraspCost() {
        double penalty = query.goal().regrasp(query.step()) * costPerMetre;
        return query.problem().costs().hold(query.obstacle()) + penalty;
    }

    /** Lowers the rates to those of a grasp's moves. */
    void include(Grasp grasp) {
        Point centroid = query.obstacle().shape().centroid();
        for (Grasp.Move move : grasp.moves()) {
            Pose by = move.object();
            double ofCentroid = Planar.length(
                    by.x() + (move.cos() - 1) * centroid.x() - move.sin() * centroid.y(),
                    by.y() + move.sin() * centroid.x() + (move.cos() - 1) * centroid.y());
            double ofOutline = Math.max(1e-9, ofCentroid + lever * Math.abs(by.heading()));
            workPerMetre = Math.min(workPerMetre, move.work() / ofOutline);
            costPerMetre = Math.min(costPerMetre, move.cost() / Math.max(ofCentroid, ofOutline / 2));
        }
    }
}
