package dev.namo.examples.libgdx;

import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.EdgeShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.utils.Array;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Makes a NAMO world from what a libGDX game has. Box2D has a {@code World} and a {@code Shape} too. */
public final class GdxWorlds {
    /** The thickness that an edge or a chain is given, in metres. */
    private static final double EDGE = 0.01;

    private GdxWorlds() {}

    /** The walls of a tile layer: each cell that has a tile. The map's bottom left corner is the origin. */
    public static OccupancyMap walls(TiledMap map, String layer, double metresPerTile) {
        if (!(map.getLayers().get(layer) instanceof TiledMapTileLayer tiles)) {
            throw new IllegalArgumentException("the map has no tile layer named \"" + layer + "\"");
        }
        return OccupancyMap.of(
                tiles.getWidth(),
                tiles.getHeight(),
                metresPerTile,
                Pose.ORIGIN,
                (column, row) -> tiles.getCell(column, row) != null);
    }

    /**
     * Adds an engine's bodies to a world. One whose user data is a string is a movable with that id, other static ones
     * are walls, and the rest, such as characters, are left out.
     */
    public static World.Builder addBodies(World.Builder world, com.badlogic.gdx.physics.box2d.World engine) {
        Array<Body> bodies = new Array<>();
        engine.getBodies(bodies);
        for (Body body : bodies) {
            if (body.getUserData() instanceof String id) {
                world.movable(movable(id, body));
            } else if (body.getType() == BodyType.StaticBody) {
                shapes(body).forEach(shape -> world.fixed(shape.at(pose(body))));
            }
        }
        return world;
    }

    /** A body as a movable. One that is not dynamic, such as a gate, is a wall that can move or go again. */
    public static Obstacle movable(String id, Body body) {
        Geometry union = shapes(body).stream()
                .<Geometry>map(Shape::toJts)
                .reduce(Geometry::union)
                .orElseThrow(() -> new IllegalArgumentException("the body \"" + id + "\" has no solid fixture"));
        Polygon whole = (Polygon) (union instanceof Polygon ? union : union.convexHull());
        Obstacle.Builder movable = Obstacle.builder(
                        id, Shape.polygon(Shape.fromJts(whole).outline()))
                .pose(pose(body));
        return body.getType() == BodyType.DynamicBody
                ? movable.mass(body.getMass()).build()
                : movable.stuck(true).build();
    }

    private static Pose pose(Body body) {
        return Pose.of(body.getPosition().x, body.getPosition().y, body.getAngle());
    }

    /** A body's solid fixtures, in its own frame. */
    private static List<Shape> shapes(Body body) {
        List<Shape> shapes = new ArrayList<>();
        for (Fixture fixture : body.getFixtureList()) {
            if (fixture.isSensor()) {
                continue;
            }
            if (fixture.getShape() instanceof PolygonShape polygon) {
                shapes.add(Shape.polygon(points(polygon.getVertexCount(), (to, i) -> polygon.getVertex(i, to))));
            } else if (fixture.getShape() instanceof CircleShape circle) {
                Pose centre = Pose.of(circle.getPosition().x, circle.getPosition().y);
                shapes.add(Shape.circle(circle.getRadius()).at(centre));
            } else if (fixture.getShape() instanceof ChainShape chain) {
                addEdges(points(chain.getVertexCount(), (to, i) -> chain.getVertex(i, to)), shapes);
            } else if (fixture.getShape() instanceof EdgeShape edge) {
                addEdges(List.of(point(edge::getVertex1), point(edge::getVertex2)), shapes);
            }
        }
        return shapes;
    }

    private static void addEdges(List<Point> points, List<Shape> shapes) {
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            shapes.add(Shape.box(0, -EDGE / 2, from.distanceTo(to), EDGE / 2)
                    .at(Pose.of(from.x(), from.y(), from.bearingTo(to))));
        }
    }

    private static List<Point> points(int count, ObjIntConsumer<Vector2> vertices) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            points.add(point(to -> vertices.accept(to, index)));
        }
        return points;
    }

    private static Point point(Consumer<Vector2> vertex) {
        Vector2 read = new Vector2();
        vertex.accept(read);
        return Point.of(read.x, read.y);
    }
}
