package dev.namo.examples.physics;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.dyn4j.dynamics.Body;
import org.dyn4j.dynamics.BodyFixture;
import org.dyn4j.dynamics.joint.FrictionJoint;
import org.dyn4j.geometry.Convex;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.Mass;
import org.dyn4j.geometry.MassType;
import org.dyn4j.geometry.Segment;
import org.dyn4j.geometry.Vector2;
import org.dyn4j.geometry.decompose.Bayazit;
import org.jspecify.annotations.Nullable;

/**
 * A world's walls and furniture in dyn4j, seen from above. The engine spends time on every body in every step, so each
 * is added only when the robot comes near.
 */
final class RigidBodies {
    static final double GRAVITY = 9.81;

    /** The friction coefficient between a piece and the floor, about which each piece's own varies. */
    static final double FLOOR_FRICTION = 0.35;

    /** A piece rubs on the floor at those points of a grid of this many each way that lie under it. */
    private static final int SUPPORTS = 3;

    /** Enough for a robot with a piece before it, in metres. */
    private static final double NEAR = 3.5;

    private static final Point CENTRED = Point.of(0, 0);

    final org.dyn4j.world.World<Body> engine = new org.dyn4j.world.World<>();

    private final Body floor = new Body();
    private final Map<String, Body> furniture = new HashMap<>();
    private final List<Segment> edges = new ArrayList<>();
    private final double friction;
    private final double spread;
    private final Random random;
    private World world;
    private Body walls = new Body();
    private @Nullable Vector2 centre;

    /**
     * The bodies of a world.
     *
     * @param friction the coefficient between any two bodies
     * @param spread how far a piece's friction with the floor may differ, as a share, and so may that of each support
     */
    RigidBodies(World world, double friction, double spread, Random random) {
        this.world = world;
        this.friction = friction;
        this.spread = spread;
        this.random = random;
        engine.setGravity(0, 0);
        engine.getSettings().setLinearTolerance(2e-4);
        engine.getSettings().setMaximumAtRestLinearVelocity(1e-3);
        engine.getSettings().setMaximumAtRestAngularVelocity(1e-3);
        engine.getSettings().setVelocityConstraintSolverIterations(20);
        engine.getSettings().setContinuousDetectionMode(org.dyn4j.dynamics.ContinuousDetectionMode.NONE);
        floor.setMass(MassType.INFINITE);
        engine.addBody(floor);
        addWall(Shape.box(world.bounds()));
        world.fixed().obstacles().forEach(wall -> addWall(wall.shape()));
        world.fixed().map().ifPresent(map -> map.toShapes().forEach(this::addWall));
    }

    private void addWall(Shape shape) {
        Stream.concat(Stream.of(shape.outline()), shape.holes().stream()).forEach(ring -> {
            for (int i = 0; i < ring.size(); i++) {
                edges.add(new Segment(vector(ring.get(i)), vector(ring.get((i + 1) % ring.size()))));
            }
        });
    }

    /** Adds the furniture that is near a place, and has the walls that are near it take the place of the others. */
    void addAround(Vector2 place) {
        if (centre != null && centre.distance(place) < NEAR / 6) {
            return;
        }
        centre = place.copy();
        engine.removeBody(walls);
        walls = add(
                edges.stream()
                        .filter(edge ->
                                Segment.getPointOnSegmentClosestToPoint(place, edge.getPoint1(), edge.getPoint2())
                                                .distance(place)
                                        < NEAR)
                        .toList(),
                Pose.ORIGIN,
                0);
        for (Obstacle piece : world.movables()) {
            if (!furniture.containsKey(piece.id())
                    && piece.footprint().outline().stream()
                            .anyMatch(corner -> vector(corner).distance(place)
                                    < NEAR + piece.shape().radiusOfGyration())) {
                addPiece(piece, CENTRED, FLOOR_FRICTION);
            }
        }
    }

    /** Adds all the walls and the furniture, for robots that are in several places. */
    void addAll() {
        walls = add(edges, Pose.ORIGIN, 0);
        world.movables().forEach(piece -> addPiece(piece, CENTRED, FLOOR_FRICTION));
    }

    /** Puts a piece into the world, or in place of the one with its id. */
    void place(Obstacle piece) {
        place(piece, CENTRED, FLOOR_FRICTION);
    }

    /** The same for one whose centre of mass is off its centroid, in its own frame, with a friction on the floor. */
    void place(Obstacle piece, Point offCentre, double floorFriction) {
        Optional.ofNullable(furniture.remove(piece.id())).ifPresent(engine::removeBody);
        world = world.with(piece);
        addPiece(piece, offCentre, floorFriction);
    }

    private void addPiece(Obstacle piece, Point offCentre, double floorFriction) {
        Body body = add(parts(piece.shape()), piece.pose(), piece.isStuck() ? 0 : piece.mass());
        if (!offCentre.equals(CENTRED) && !piece.isStuck()) {
            Mass even = body.getMass();
            body.setMass(new Mass(even.getCenter().sum(vector(offCentre)), even.getMass(), even.getInertia()));
        }
        furniture.put(piece.id(), body);
        List<Vector2> supports = new ArrayList<>();
        for (int each = SUPPORTS; supports.size() < SUPPORTS && !piece.isStuck(); each *= 2) {
            supports = supports(piece, body, each);
        }
        double weight = floorFriction * vary() * piece.mass() * GRAVITY;
        for (Vector2 support : supports) {
            FrictionJoint<Body> joint = new FrictionJoint<>(floor, body, support);
            joint.setMaximumForce(weight * vary() / supports.size());
            joint.setMaximumTorque(0);
            engine.addJoint(joint);
        }
    }

    private double vary() {
        return Math.max(0.1, 1 + spread * (2 * random.nextDouble() - 1));
    }

    private static List<Vector2> supports(Obstacle piece, Body body, int each) {
        Bounds box = piece.shape().bounds();
        List<Vector2> supports = new ArrayList<>();
        Vector2 offset = new Vector2();
        for (int column = 0; column < each; column++) {
            for (int row = 0; row < each; row++) {
                Vector2 point = body.getWorldPoint(new Vector2(
                        box.minX() + box.width() * (column + 0.5) / each,
                        box.minY() + box.height() * (row + 0.5) / each));
                if (body.contains(point)) {
                    supports.add(point);
                    offset.add(point.to(body.getWorldCenter()));
                }
            }
        }
        // The floor carries a piece under its centre of mass, or it would tip.
        supports.forEach(point -> point.add(offset.quotient(supports.size())));
        return supports;
    }

    static List<Convex> parts(Shape shape) {
        Vector2[] outline = shape.outline().stream().map(RigidBodies::vector).toArray(Vector2[]::new);
        return outline.length == 3 ? List.of(Geometry.createPolygon(outline)) : new Bayazit().decompose(outline);
    }

    /** Adds a body, which nothing can move if it has no mass. */
    Body add(List<? extends Convex> parts, Pose pose, double mass) {
        double area = parts.stream().mapToDouble(Convex::getArea).sum();
        Body body = new Body();
        for (Convex part : parts) {
            BodyFixture fixture = body.addFixture(part, mass > 0 ? mass / area : 1);
            fixture.setFriction(friction);
        }
        body.setMass(mass > 0 ? MassType.NORMAL : MassType.INFINITE);
        body.setAngularDamping(0);
        body.rotate(pose.heading());
        body.translate(pose.x(), pose.y());
        engine.addBody(body);
        return body;
    }

    Optional<Body> piece(String id) {
        return Optional.ofNullable(furniture.get(id));
    }

    boolean touchesWall(Body body) {
        return engine.getInContactBodies(body, false).contains(walls);
    }

    /** The furniture where it now stands. */
    List<Obstacle> movables() {
        return world.movables().stream()
                .map(piece ->
                        piece(piece.id()).map(body -> piece.at(pose(body))).orElse(piece))
                .toList();
    }

    static Pose pose(Body body) {
        var frame = body.getTransform();
        return Pose.of(frame.getTranslationX(), frame.getTranslationY(), frame.getRotationAngle());
    }

    static Vector2 vector(Point point) {
        return new Vector2(point.x(), point.y());
    }
}
