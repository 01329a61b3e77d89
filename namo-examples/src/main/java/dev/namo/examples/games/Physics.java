package dev.namo.examples.games;

import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dyn4j.dynamics.Body;
import org.dyn4j.dynamics.joint.PinJoint;
import org.dyn4j.geometry.Convex;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.MassType;
import org.dyn4j.geometry.Polygon;
import org.dyn4j.geometry.Vector2;
import org.jspecify.annotations.Nullable;

/** A level in dyn4j, seen from above. Furniture moves only when a character or the player's hand acts on it. */
final class Physics {
    /** The seconds in a frame. */
    static final double FRAME = 1.0 / 60;

    /** Stands for the floor's friction. */
    private static final double DAMPING = 10;

    private static final double CHARACTER_MASS = 80;
    private static final double CHARACTER_NEWTONS = 1200;
    private static final double HAND_NEWTONS = 2000;

    private final org.dyn4j.world.World<Body> engine = new org.dyn4j.world.World<>();
    private final Map<String, Body> furniture = new LinkedHashMap<>();
    private final World initial;
    private final List<Body> characters = new ArrayList<>();
    private @Nullable PinJoint<Body> hand;

    Physics(GameLevel level, double characterRadius) {
        initial = level.world();
        engine.setGravity(0, 0);
        engine.getSettings().setStepFrequency(FRAME);
        engine.getSettings().setAtRestDetectionEnabled(false);
        initial.fixed().map().ifPresent(this::addWalls);
        initial.movables().forEach(this::addPiece);
        for (Pose start : level.starts()) {
            Body character = add(Geometry.createCircle(characterRadius), start, CHARACTER_MASS);
            character.setMassType(MassType.FIXED_ANGULAR_VELOCITY);
            character.getFixture(0).setFriction(0);
            characters.add(character);
        }
    }

    private void addWalls(OccupancyMap map) {
        double size = map.cellSize();
        // The ring of cells around the map counts as blocked, and so closes a level that has no outer wall.
        for (int row = -1; row <= map.rows(); row++) {
            for (int column = -1; column <= map.columns(); column++) {
                if (map.isBlocked(column, row)) {
                    Pose centre = map.origin().toWorld(Pose.of((column + 0.5) * size, (row + 0.5) * size));
                    add(Geometry.createSquare(size), centre, 1).setMassType(MassType.INFINITE);
                }
            }
        }
    }

    private void addPiece(Obstacle piece) {
        Polygon outline = new Polygon(
                piece.shape().outline().stream().map(Physics::vector).toArray(Vector2[]::new));
        Body body = add(outline, piece.pose(), piece.mass());
        body.setLinearDamping(DAMPING);
        body.setAngularDamping(DAMPING);
        furniture.put(piece.id(), body);
    }

    private Body add(Convex shape, Pose pose, double mass) {
        Body body = new Body();
        body.addFixture(shape, mass / shape.getArea());
        body.setMass(MassType.NORMAL);
        body.rotate(pose.heading());
        body.translate(pose.x(), pose.y());
        engine.addBody(body);
        return body;
    }

    /** Changes a character's velocity toward a wanted one with a limited force, so that heavy things stop it. */
    void drive(int character, double velocityX, double velocityY) {
        Body body = characters.get(character);
        Vector2 change = new Vector2(velocityX, velocityY).subtract(body.getLinearVelocity());
        double most = CHARACTER_NEWTONS / CHARACTER_MASS * FRAME;
        if (change.getMagnitude() > most) {
            change.setMagnitude(most);
        }
        body.getLinearVelocity().add(change);
    }

    /** Runs one frame. */
    void step() {
        engine.step(1);
    }

    /** Where the characters are, each facing the way that it goes. */
    List<Pose> characters() {
        return characters.stream()
                .map(body -> pose(body).withHeading(body.getLinearVelocity().getDirection()))
                .toList();
    }

    /** The world as it is now. */
    World snapshot() {
        World now = initial;
        for (Map.Entry<String, Body> piece : furniture.entrySet()) {
            now = now.move(piece.getKey(), pose(piece.getValue()));
        }
        return now;
    }

    /** Puts the player's hand on the piece at a place, and says whether there is one. */
    boolean grab(Point at) {
        release();
        for (Body piece : furniture.values()) {
            if (piece.contains(vector(at))) {
                hand = new PinJoint<>(piece, vector(at));
                hand.setMaximumSpringForce(HAND_NEWTONS);
                hand.setMaximumSpringForceEnabled(true);
                engine.addJoint(hand);
                return true;
            }
        }
        return false;
    }

    /** Pulls the piece in hand, if there is one, toward a place. */
    void drag(Point to) {
        if (hand != null) {
            hand.setTarget(vector(to));
        }
    }

    void release() {
        if (hand != null) {
            engine.removeJoint(hand);
            hand = null;
        }
    }

    private static Pose pose(Body body) {
        var frame = body.getTransform();
        return Pose.of(frame.getTranslationX(), frame.getTranslationY(), frame.getRotationAngle());
    }

    private static Vector2 vector(Point point) {
        return new Vector2(point.x(), point.y());
    }
}
