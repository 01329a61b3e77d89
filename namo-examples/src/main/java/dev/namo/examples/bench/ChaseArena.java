package dev.namo.examples.bench;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.EdgeShape;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.physics.box2d.joints.FrictionJointDef;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Walls;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** A level in Box2D, seen from above. The crowd and the baseline get the same bodies, forces and speeds. */
final class ChaseArena implements AutoCloseable {
    static final float FRAME = 1f / 60;
    static final float SPEED = 3;
    static final float NEWTONS = 1000;

    private static final float CHASER_KILOGRAMS = 70;
    private static final float GRAVITY = 9.81f;

    /** Between furniture and the floor, the walls or other furniture. Chasers slide on everything. */
    private static final float FRICTION = 0.5f;

    /** Box2D keeps polygons this far apart, in metres. Pieces are that much smaller, so that an exact fit slides. */
    private static final double SKIN = 0.015;

    private static final BufferParameters MITRED =
            new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);

    private static final int MOST_VERTICES = 8;

    /** Box2D aborts on a polygon that is thinner than about this, in metres. */
    private static final double THINNEST = 0.005;

    final ChaseLevel level;
    final World engine;

    /** Every wall's edges, the bounds included. */
    final Edges walls = new Edges();

    private final List<Body> furniture = new ArrayList<>();
    private final Body floor;

    ChaseArena(ChaseLevel level) {
        GdxNativesLoader.load();
        Box2D.init();
        this.level = level;
        engine = new World(new Vector2(), true);
        floor = addBody(BodyDef.BodyType.StaticBody, Pose.ORIGIN);
        addWalls();
        level.world().movables().forEach(this::addPiece);
    }

    private Body addBody(BodyDef.BodyType type, Pose pose) {
        BodyDef definition = new BodyDef();
        definition.type = type;
        definition.position.set((float) pose.x(), (float) pose.y());
        definition.angle = (float) pose.heading();
        return engine.createBody(definition);
    }

    private void addWalls() {
        Bounds bounds = level.world().bounds();
        Box all = new Box().reset(bounds.minX(), bounds.minY()).add(bounds.maxX(), bounds.maxY());
        Walls.of(level.world().fixed(), Budget.unlimited().start()).gather(all, walls);
        Body body = addBody(BodyDef.BodyType.StaticBody, Pose.ORIGIN);
        EdgeShape edge = new EdgeShape();
        for (int i = 0; i < walls.size(); i++) {
            edge.set((float) walls.ax(i), (float) walls.ay(i), (float) walls.bx(i), (float) walls.by(i));
            body.createFixture(edge, 0).setFriction(FRICTION);
        }
        edge.dispose();
    }

    private void addPiece(Obstacle piece) {
        Body body = addBody(piece.isStuck() ? BodyDef.BodyType.StaticBody : BodyDef.BodyType.DynamicBody, piece.pose());
        body.setUserData(piece.id());
        PolygonShape polygon = new PolygonShape();
        List<Shape> parts = convexParts(piece.shape());
        double area = parts.stream().mapToDouble(Shape::area).sum();
        for (Shape part : parts) {
            polygon.set(part.outline().stream().map(ChaseArena::vector).toArray(Vector2[]::new));
            body.createFixture(polygon, (float) (piece.mass() / area)).setFriction(FRICTION);
        }
        polygon.dispose();
        FrictionJointDef friction = new FrictionJointDef();
        friction.initialize(floor, body, body.getWorldCenter());
        friction.maxForce = FRICTION * GRAVITY * (float) piece.mass();
        friction.maxTorque = friction.maxForce * (float) piece.shape().radiusOfGyration();
        engine.createJoint(friction);
        furniture.add(body);
    }

    private static List<Shape> convexParts(Shape shape) {
        Geometry inset = BufferOp.bufferOp(shape.toJts(), -SKIN, MITRED);
        Polygon polygon = inset instanceof Polygon whole && !whole.isEmpty() ? whole : shape.toJts();
        List<Shape> parts = new ArrayList<>();
        Geometry pieces = polygon.getNumPoints() <= MOST_VERTICES + 1
                        && polygon.convexHull().getArea() < 1.001 * polygon.getArea()
                ? polygon
                : ConstrainedDelaunayTriangulator.triangulate(polygon);
        for (int i = 0; i < pieces.getNumGeometries(); i++) {
            Polygon part = (Polygon) pieces.getGeometryN(i);
            if (2 * part.getArea() / part.getLength() > THINNEST) {
                parts.add(Shape.fromJts(part));
            }
        }
        return parts;
    }

    Body addChaser(Point place) {
        Body body = addBody(BodyDef.BodyType.DynamicBody, Pose.of(place.x(), place.y()));
        body.setFixedRotation(true);
        CircleShape circle = new CircleShape();
        circle.setRadius((float) level.radius());
        body.createFixture(circle, (float) (CHASER_KILOGRAMS / (Math.PI * level.radius() * level.radius())))
                .setFriction(0);
        circle.dispose();
        return body;
    }

    void step() {
        engine.step(FRAME, 8, 3);
    }

    /** The movables where they are now. */
    List<Obstacle> movables() {
        List<Obstacle> now = new ArrayList<>();
        for (int i = 0; i < furniture.size(); i++) {
            Body body = furniture.get(i);
            Pose pose = Pose.of(body.getPosition().x, body.getPosition().y, body.getAngle());
            now.add(level.world().movables().get(i).at(pose));
        }
        return now;
    }

    static Point placeOf(Body body) {
        return Point.of(body.getPosition().x, body.getPosition().y);
    }

    private static Vector2 vector(Point point) {
        return new Vector2((float) point.x(), (float) point.y());
    }

    @Override
    public void close() {
        engine.dispose();
    }
}
