package dev.namo.planners.tiles.translation;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Planar;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the agent is, or all the bodies that lie alike on their tiles and are held alike. One thread uses it. */
final class BodyKind {
    private final @Nullable Obstacle obstacle;
    private final Pose pose;
    private final Box box;
    private @Nullable TileOutline outline;

    /** A kind that collides as some outline. */
    BodyKind(@Nullable Obstacle obstacle, Pose pose, TileOutline outline) {
        this.obstacle = obstacle;
        this.pose = pose;
        this.outline = outline;
        box = outline.box();
    }

    /** A kind that collides as its obstacle does. Its outline is made only if something comes near. */
    BodyKind(Obstacle obstacle, Pose pose) {
        this.obstacle = obstacle;
        this.pose = pose;
        box = new Box().around(Planar.placed(Planar.flatten(obstacle.shape().outline()), pose));
    }

    /** One of them, or null for the agent. */
    @Nullable
    Obstacle obstacle() {
        return obstacle;
    }

    /** Its pose from the centre of its tile. */
    Pose pose() {
        return pose;
    }

    /** The box around its outline. Do not change it. */
    Box box() {
        return box;
    }

    /** What it collides as: its own outline, or on a floor that was inferred the tiles that it covers. */
    TileOutline outline() {
        if (outline == null) {
            outline = TileOutline.of(Objects.requireNonNull(obstacle).shape().at(pose), 0);
        }
        return outline;
    }

    /** Whether it takes in an obstacle whose pose is at some offset from the centre of its tile. */
    boolean includes(Obstacle other, double x, double y) {
        return obstacle != null
                && Math.abs(x - pose.x()) + Math.abs(y - pose.y()) <= TileFrame.SAME
                && other.pose().heading() == pose.heading()
                && other.handling() == obstacle.handling()
                && isSame(other.contactPoints(), obstacle.contactPoints())
                && isSame(other.shape().outline(), obstacle.shape().outline());
    }

    @SuppressWarnings("ReferenceEquality") // It is a shortcut for the many obstacles that share a shape.
    private static boolean isSame(List<Point> ours, List<Point> theirs) {
        if (ours == theirs) {
            return true;
        }
        if (ours.size() != theirs.size()) {
            return false;
        }
        for (int i = 0; i < ours.size(); i++) {
            Point a = ours.get(i);
            Point b = theirs.get(i);
            if (Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) >= TileFrame.SAME) {
                return false;
            }
        }
        return true;
    }
}
