package dev.namo.control.trajectory.internal;

import dev.namo.api.Drive;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * The curves for which a step's chords stand. A differential drive cannot follow a chord, which starts and ends askew
 * to its heading, so it drives the arc through the same two poses.
 */
final class Chords {
    /** Poses nearer than this, in metres and radians, are one. */
    private static final double SAME = 1e-6;

    /** A plan may slip this far between two poses. */
    private static final double SLIP = Tolerances.POSE;

    private Chords() {}

    static boolean isSame(Pose one, Pose other) {
        return one.distanceTo(other) + Math.abs(one.turnTo(other)) < SAME;
    }

    static List<Curve> curves(List<Pose> poses, Drive drive) {
        List<Curve> path = new ArrayList<>();
        int kept = 0;
        for (int i = 1; i < poses.size(); i++) {
            Pose from = poses.get(kept);
            Pose to = poses.get(i);
            double length = from.distanceTo(to);
            double turn = Math.abs(from.turnTo(to));
            if (isSame(from, to)) {
                continue;
            }
            if (drive == Drive.HOLONOMIC) {
                path.add(new Curve(u -> from.toward(to, u), kept, i, length + Curve.METRES_PER_RADIAN * turn, 1));
            } else if (length < SAME || (length <= SLIP && turn > SLIP && Math.abs(askew(from, to)) > Track.ASKEW)) {
                path.add(spin(from, to, kept, i));
            } else if (length <= SLIP || Math.abs(askew(from, to)) <= Track.ASKEW) {
                path.add(arc(from, to, kept, i));
            } else {
                Pose joint = joint(from, to);
                path.add(arc(from, joint, kept, i - 0.5));
                path.add(arc(joint, to, i - 0.5, i));
            }
            kept = i;
        }
        return path;
    }

    /** An arc with a share of its turn made on the spot, half before and half after, so that it bulges less. */
    static List<Curve> flattened(Curve arc, double share) {
        Pose from = arc.at(0);
        Pose to = arc.at(1);
        double turn = share * from.turnTo(to) / 2;
        Pose start = from.withHeading(Pose.wrap(from.heading() + turn));
        Pose end = to.withHeading(Pose.wrap(to.heading() - turn));
        return List.of(
                spin(from, start, arc.first(), arc.first()),
                arc(start, end, arc.first(), arc.last()),
                spin(end, to, arc.last(), arc.last()));
    }

    private static double askew(Pose from, Pose to) {
        return PortableMath.remainder(from.bearingTo(to) - from.toward(to, 0.5).heading(), Math.PI);
    }

    /** Where the two arcs of a biarc with equal chords meet. */
    private static Pose joint(Pose from, Pose to) {
        Pose middle = arc(from, to, 0, 1).at(0.5);
        return middle.withHeading(Pose.wrap(middle.heading() + 2 * askew(from, to)));
    }

    private static Curve spin(Pose from, Pose to, double first, double last) {
        return new Curve(u -> from.toward(to, u), first, last, 0, 0);
    }

    private static Curve arc(Pose from, Pose to, double first, double last) {
        double turn = from.turnTo(to);
        double chord = from.distanceTo(to);
        int gear = from.toward(to, 0.5).toLocal(to).x() >= 0 ? 1 : -1;
        if (Math.abs(turn) < SAME) {
            return new Curve(u -> from.toward(to, u), first, last, chord, gear);
        }
        double length = chord / PortableMath.sin(turn / 2) * turn / 2;
        return new Curve(u -> Track.onArc(from, to, u), first, last, length, gear);
    }
}
