package dev.namo.planners.rearrange.space;

import dev.namo.api.Pose;

/**
 * A motion of the action space, in the frame of the object before it.
 *
 * @param stance where the robot starts
 * @param shift where the object ends
 * @param stanceAfter where the robot ends, in the frame of the object after it
 */
record Primitive(Pose stance, Pose shift, Pose stanceAfter, double cost) {
    private static final double SAME = 1e-6;

    boolean isRigid() {
        return stance.equals(stanceAfter);
    }

    boolean isStraight() {
        return isRigid() && Math.abs(shift.heading()) < SAME && length() > SAME;
    }

    double length() {
        return Pose.ORIGIN.distanceTo(shift);
    }

    /** Whether it runs along or across a heading. */
    boolean isSquareTo(double heading) {
        return Math.abs(Math.IEEEremainder(Pose.ORIGIN.bearingTo(shift) - heading, Math.PI / 2)) < SAME;
    }

    /** The first part of a rigid primitive, along the same line or about the same pivot. */
    Primitive part(double fraction) {
        double half = shift.heading() / 2;
        double chord = isStraight() ? fraction : Math.sin(fraction * half) / Math.sin(half);
        Pose way = Pose.of(0, 0, (fraction - 1) * half).toWorld(Pose.of(chord * shift.x(), chord * shift.y()));
        return new Primitive(stance, way.withHeading(fraction * shift.heading()), stanceAfter, fraction * cost);
    }
}
