package dev.namo.planners.explore.internal;

import dev.namo.api.Hold;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is believed of one object: the faces seen so far, in a frame that moves with it. Its shape is their convex hull
 * for as long as they could all belong to a convex object, and after that a thin shell along them.
 *
 * <p>The hull of two sides of a box is a triangle, which would fit where the box does not. So where a wrong push
 * costs much, faces that could all belong to a rectangle are taken for the least such rectangle.
 */
final class SeenObject {
    /** A guess that adds fewer square metres than this is in nobody's way. */
    private static final double LEAST_GUESS = 1e-4;

    private final String id;
    private final double slack;
    private final List<Face> faces = new ArrayList<>();
    private final List<Point> corners = new ArrayList<>();
    private Pose pose;
    private boolean convex = true;
    private boolean rectangular;
    private boolean shrunk;
    private boolean stuck;
    private @Nullable Shape shape;
    private @Nullable Obstacle obstacle;

    SeenObject(String id, Point seenAt, double slack, boolean rectangular) {
        this.slack = slack;
        this.rectangular = rectangular;
        this.id = id;
        this.pose = Pose.of(seenAt.x(), seenAt.y());
    }

    /** Adds a face in world coordinates, and says whether it added anything. */
    boolean see(Face seen) {
        Face face = new Face(pose.toLocal(seen.from()), pose.toLocal(seen.to()));
        if (!face.addTo(faces, slack)) {
            return false;
        }
        if (corners.isEmpty()) {
            corners.add(face.at(face.length() / 2, Math.min(Face.THICKNESS, face.length() / 10)));
        }
        corners.addAll(List.of(face.from(), face.to()));
        shape = null;
        return true;
    }

    void carry(Pose from, Pose to) {
        pose = to.toWorld(from.toLocal(pose));
    }

    void markStuck() {
        stuck = true;
    }

    boolean isStuck() {
        return stuck;
    }

    /** Whether its shape has only gained ground as more was seen. */
    boolean hasOnlyGrown() {
        return convex && !shrunk;
    }

    /** Stops taking it for a rectangle, and says whether that guess had added to its shape. */
    boolean forgetGuess() {
        if (!rectangular
                || shape == null
                || shape.area() - PartialOutlines.hull(corners).area() < LEAST_GUESS) {
            return false;
        }
        rectangular = false;
        shrunk = true;
        shape = null;
        return true;
    }

    Pose pose() {
        return pose;
    }

    /** Its faces in world coordinates. */
    Stream<Face> faces() {
        return faces.stream().map(face -> new Face(pose.toWorld(face.from()), pose.toWorld(face.to())));
    }

    /**
     * Whether a hold is in front of a face that has been seen, and not on a corner or on a side that is only guessed.
     */
    boolean hasSeen(Hold hold) {
        Point contact = hold.contacts().get(0);
        return faces.stream()
                .anyMatch(face -> Math.abs(face.depth(contact)) <= Face.THICKNESS + slack
                        && face.depth(hold.robot().position()) < 0
                        && Math.abs(face.along(contact) - face.length() / 2) < face.length() / 2 - 2 * Face.THICKNESS);
    }

    Obstacle obstacle(boolean immovable) {
        if (shape == null) {
            shape = outline();
        }
        if (obstacle == null
                || !obstacle.shape().equals(shape)
                || !obstacle.pose().equals(pose)
                || obstacle.isStuck() != (stuck || immovable)) {
            obstacle = Obstacle.builder(id, shape)
                    .pose(pose)
                    .mass(TripSettings.ASSUMED_MASS)
                    .stuck(stuck || immovable)
                    .build();
        }
        return obstacle;
    }

    private Shape outline() {
        convex = convex && faces.stream().allMatch(this::hasAllBehind);
        Shape seen =
                convex ? PartialOutlines.hull(corners) : PartialOutlines.shell(faces, (Face.THICKNESS + slack) / 2);
        corners.clear();
        corners.addAll(seen.outline());
        if (!rectangular || !convex || faces.size() == 1) {
            return seen;
        }
        Optional<Shape> rectangle = PartialOutlines.rectangle(faces, corners, slack);
        shrunk |= rectangle.isEmpty();
        return rectangle.orElse(seen);
    }

    /** An error at a face's ends tilts its line, which counts for more at a far corner. */
    private boolean hasAllBehind(Face face) {
        return corners.stream()
                .allMatch(corner -> face.depth(corner)
                        > -Face.THICKNESS - slack * (1 + Math.abs(face.along(corner) / face.length() - 0.5)));
    }
}
