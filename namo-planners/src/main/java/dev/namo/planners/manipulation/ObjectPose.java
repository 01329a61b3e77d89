package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;

/** A pose with the cosine and sine of its heading, so that motions can be applied to it without trigonometry. */
record ObjectPose(Pose pose, double cos, double sin) {
    static ObjectPose of(Pose pose) {
        return new ObjectPose(pose, PortableMath.cos(pose.heading()), PortableMath.sin(pose.heading()));
    }

    double x() {
        return pose.x();
    }

    double y() {
        return pose.y();
    }

    /** The pose after a move. The methods below give its parts without allocating. */
    ObjectPose after(Grasp.Move move) {
        double heading = Pose.wrap(pose.heading() + move.object().heading());
        return new ObjectPose(Pose.of(xAfter(move), yAfter(move), heading), cosAfter(move), sinAfter(move));
    }

    double xAfter(Grasp.Move move) {
        return pose.x() + cos * move.object().x() - sin * move.object().y();
    }

    double yAfter(Grasp.Move move) {
        return pose.y() + sin * move.object().x() + cos * move.object().y();
    }

    double cosAfter(Grasp.Move move) {
        return cos * move.cos() - sin * move.sin();
    }

    double sinAfter(Grasp.Move move) {
        return sin * move.cos() + cos * move.sin();
    }

    /** Where the robot stands in a grasp of the object. */
    Pose robotIn(Grasp grasp) {
        return grasp.robotAt(pose, cos, sin);
    }
}
