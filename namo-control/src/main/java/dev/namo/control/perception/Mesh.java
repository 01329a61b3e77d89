package dev.namo.control.perception;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.control.Vector3;
import dev.namo.control.internal.Check;
import dev.namo.control.internal.Hulls;
import dev.namo.geometry.collision.Planar;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * The vertices of an object's model, in its own frame with the floor at z = 0, and what a planner makes of them
 * (8.4.3.1 and 8.4.3.2). Faces play no part, so a point cloud serves too.
 */
public final class Mesh {
    private static final double HOLD_SPACING = 0.2;
    private static final double LOWEST_HOLD = 0.5;
    private static final double HIGHEST_HOLD = 1.0;
    /** A model that is farther round than this, in metres, is in other units. */
    private static final double LONGEST_OUTLINE = 200;

    private final List<Vector3> vertices;
    private final Shape hull;

    private Mesh(List<Vector3> vertices) {
        this.vertices = vertices;
        this.hull = Hulls.around(vertices.stream().map(Vector3::onFloor).toList());
        if (hull.toJts().getLength() > LONGEST_OUTLINE) {
            throw new IllegalArgumentException("a mesh must be in metres, but this one is "
                    + hull.bounds().width() + " by " + hull.bounds().height());
        }
    }

    /**
     * The mesh with some vertices.
     *
     * @throws IllegalArgumentException if they cover no area of the floor
     */
    public static Mesh of(List<Vector3> vertices) {
        return new Mesh(List.copyOf(vertices));
    }

    /**
     * The convex hull on the floor, with fewer edges. It covers every vertex, and lies nowhere more than {@code error}
     * metres outside the exact hull.
     */
    public Shape outline(double error) {
        return OuterHull.simplify(hull, Check.notNegative("error", error));
    }

    /** For each 0.2 m along the hull, the vertex between 0.5 and 1.0 m high that is nearest on the floor; each once. */
    public List<Vector3> contactPoints() {
        List<Vector3> inReach = vertices.stream()
                .filter(vertex -> vertex.z() >= LOWEST_HOLD && vertex.z() <= HIGHEST_HOLD)
                .toList();
        Set<Vector3> holds = new LinkedHashSet<>();
        LengthIndexedLine ring = new LengthIndexedLine(hull.toJts().getExteriorRing());
        for (int i = 0; i * HOLD_SPACING < ring.getEndIndex() - 1e-9; i++) {
            Coordinate mark = ring.extractPoint(i * HOLD_SPACING);
            inReach.stream()
                    .min(Comparator.comparingDouble(vertex -> Planar.length(vertex.x() - mark.x, vertex.y() - mark.y)))
                    .ifPresent(holds::add);
        }
        return List.copyOf(holds);
    }

    /**
     * The obstacle with the {@link #outline} for an error, held only at the {@link #contactPoints}, standing at a pose.
     * Give it its mass, and build it. An object with no such point cannot be moved, and is marked as stuck.
     */
    public Obstacle.Builder toObstacle(String id, Pose pose, double error) {
        List<Point> contacts = contactPoints().stream().map(Vector3::onFloor).toList();
        return Obstacle.builder(id, outline(error))
                .pose(pose)
                .contactPoints(contacts)
                .stuck(contacts.isEmpty());
    }
}
