package dev.namo.planners.proof;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;

/**
 * A robot or an object, as a proof sees it.
 *
 * @param name what a reason calls it
 * @param body its outline, less the overlap that the validator takes for touching
 * @param forgiven how deeply it may go on overlapping what it overlaps in the scene; 0 if there is nothing
 * @param clearance the gap that it keeps from walls and objects while it moves
 * @param leeway how near to its start it is asked for no gap
 * @param setting the name of the setting that asks for the gap
 */
record Mover(String name, Body body, Pose start, double forgiven, double clearance, double leeway, String setting) {
    /** At least the distance from its origin to its farthest point. */
    double extent() {
        return extentFrom(Disc.ORIGIN);
    }

    /** The same from a point of its frame. */
    double extentFrom(Point point) {
        double radius = body.isDisc() ? body.inscribedRadius() + Scene.TOUCHING : 0;
        return body.extentFrom(point) + radius;
    }

    /** The part of it that overlaps nothing at any time. */
    Body solid() {
        return forgiven == 0 ? body : body.thinner(forgiven);
    }
}
