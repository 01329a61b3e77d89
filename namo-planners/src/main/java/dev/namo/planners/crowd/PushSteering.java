package dev.namo.planners.crowd;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import java.util.List;

/**
 * Keeps a pushed piece on its planned line. A disc pushes along the normal of the side that it touches, and turns the
 * piece by its arm about the centroid. So the pusher slides along that side: to the right, to turn the piece left.
 */
final class PushSteering {
    /** The share of its top speed at which an agent pushes. */
    private static final double PACE = 0.6;

    /** The way over which an error of heading is made up, and that for an error of place, in agents' radii. */
    private static final double TURN_RADII = 1.5;

    private static final double LINE_RADII = 4;

    /** The most that the piece is turned from its planned heading to get back to its line. */
    private static final double MOST_CORRECTION = 0.3;

    private final Piece piece;
    private final double radius;
    private final Polyline line;
    private final List<Pose> poses;

    /** Where the pusher stands from the centroid, and the way that it pushes, in the piece's frame. */
    private final Point stance;

    private final Vector push = new Vector();
    private final Vector along = new Vector();
    private final Vector offset = new Vector();

    PushSteering(Step step, Piece piece, double radius) {
        this.piece = piece;
        this.radius = radius;
        poses = step.moved().get(0).path();
        line = new Polyline(
                poses.stream().map(pose -> pose.toWorld(piece.centroid())).toList());
        Point held = poses.get(0).toLocal(step.start().position());
        stance = Point.of(
                held.x() - piece.centroid().x(), held.y() - piece.centroid().y());
        piece.turnIntoWorld(stance.x(), stance.y(), offset);
        piece.distanceTo(piece.centre.x + offset.x, piece.centre.y + offset.y, along);
        piece.turnIntoOwnFrame(-along.x, -along.y, push);
    }

    /** Whether the piece is so far from its line that the plan no longer holds. */
    boolean isLost() {
        return line.distanceTo(piece.centre) > 2 * radius || Math.abs(headingError()) > 1;
    }

    /** Notes how far the piece has got, and says whether it is at the end. */
    boolean advance() {
        line.follow(piece.centre);
        return line.left() <= 0;
    }

    void steer(CrowdAgent agent) {
        piece.turnIntoWorld(push.x, push.y, along);
        piece.turnIntoWorld(stance.x(), stance.y(), offset);
        double correction = clamp(-line.leftOf(piece.centre) / (LINE_RADII * radius), MOST_CORRECTION);
        double turnPerMetre = (headingError() + correction) / (TURN_RADII * radius);
        double arm = clamp(turnPerMetre * piece.inertia() / piece.mass(), radius);
        double toStanceX = piece.centre.x + offset.x - agent.x();
        double toStanceY = piece.centre.y + offset.y - agent.y();
        double toTheRight = along.y * toStanceX - along.x * toStanceY + arm;
        double forward = Math.min(PACE * agent.speed(), (line.left() + radius) / Pack.ARRIVAL_SECONDS);
        double sideways = clamp(toTheRight / Pack.ARRIVAL_SECONDS, PACE * agent.speed());
        agent.preferred.set(forward * along.x + sideways * along.y, forward * along.y - sideways * along.x);
    }

    private double headingError() {
        Pose from = poses.get(line.segment());
        Pose to = poses.get(Math.min(line.segment() + 1, poses.size() - 1));
        return Pose.wrap(from.heading() + line.fraction() * from.turnTo(to) - piece.heading());
    }

    private static double clamp(double value, double most) {
        return Math.max(-most, Math.min(most, value));
    }
}
