package dev.namo.planners.manipulation;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.path.Floor;

/**
 * What one {@link ManipSearch} is asked, which all of its parts need to know.
 *
 * @param movable the index of the object to move
 * @param origin where the object stands
 * @param robot where the robot stands before it walks to a hold
 * @param step the length of one motion, in metres
 */
record ManipQuery(Floor floor, int movable, Pose origin, Pose robot, ManipGoal goal, double step) {
    Problem problem() {
        return floor.problem();
    }

    Obstacle obstacle() {
        return floor.layout().obstacle(movable);
    }

    /** The most that a turn of one radian about the object's centroid moves a point of its outline. */
    double lever() {
        return floor.layout().body(movable).lever(obstacle().shape().centroid());
    }
}
