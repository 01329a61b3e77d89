package dev.namo.examples.libgdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.EdgeShape;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.planners.crowd.Crowd;
import dev.namo.planners.crowd.CrowdAgent;
import dev.namo.planners.crowd.CrowdTarget;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Uses the example as a game would, with no display. */
class Box2dCrowdTest {
    static {
        GdxNativesLoader.load();
        Box2D.init();
    }

    private final com.badlogic.gdx.physics.box2d.World engine =
            new com.badlogic.gdx.physics.box2d.World(new Vector2(), true);

    @AfterEach
    void dispose() {
        engine.dispose();
    }

    private Body body(BodyType type, float x, float y, com.badlogic.gdx.physics.box2d.Shape... shapes) {
        BodyDef definition = new BodyDef();
        definition.type = type;
        definition.position.set(x, y);
        Body body = engine.createBody(definition);
        for (com.badlogic.gdx.physics.box2d.Shape shape : shapes) {
            body.createFixture(shape, 40);
            shape.dispose();
        }
        return body;
    }

    private static PolygonShape box(float width, float height, float x, float y) {
        PolygonShape box = new PolygonShape();
        box.setAsBox(width / 2, height / 2, new Vector2(x, y), 0);
        return box;
    }

    private static CircleShape circle(float radius) {
        CircleShape circle = new CircleShape();
        circle.setRadius(radius);
        return circle;
    }

    /** Nine tiles by four, with a wall in column 4 that has a door in row 1. */
    private static TiledMap level() {
        TiledMapTileLayer walls = new TiledMapTileLayer(9, 4, 16, 16);
        walls.setName("walls");
        for (int row : new int[] {0, 2, 3}) {
            walls.setCell(4, row, new TiledMapTileLayer.Cell());
        }
        TiledMap map = new TiledMap();
        map.getLayers().add(walls);
        return map;
    }

    @Test
    void readsWallsFromATileLayerWithRowZeroAtTheBottom() {
        OccupancyMap walls = GdxWorlds.walls(level(), "walls", 0.5);

        assertThat(walls.bounds().width()).isEqualTo(4.5);
        assertThat(walls.isBlocked(4, 1)).isFalse();
        assertThat(walls.isBlocked(4, 2)).isTrue();
        assertThatThrownBy(() -> GdxWorlds.walls(level(), "floor", 1)).hasMessageContaining("\"floor\"");
    }

    @Test
    void readsEveryKindOfFixture() {
        ChainShape room = new ChainShape();
        room.createLoop(new float[] {0, 0, 9, 0, 9, 4, 0, 4});
        EdgeShape fence = new EdgeShape();
        fence.set(1, 1, 2, 2);
        body(BodyType.StaticBody, 0, 0, room, fence);
        body(BodyType.StaticBody, 5, 2, circle(0.3f));
        body(BodyType.StaticBody, 6, 2, circle(1)).getFixtureList().first().setSensor(true);
        body(BodyType.DynamicBody, 1, 3, circle(0.25f));
        body(BodyType.KinematicBody, 8, 2, box(0.25f, 1, 0, 0)).setUserData("gate");
        Body desk = body(BodyType.DynamicBody, 3, 2, box(2, 0.5f, 0, 0), box(0.5f, 1, 0.75f, 0.75f));
        desk.setUserData("desk");
        desk.setTransform(3, 2, 0.5f);

        World world =
                GdxWorlds.addBodies(World.builder().bounds(0, 0, 9, 4), engine).build();

        assertThat(world.fixed().obstacles()).hasSize(4 + 1 + 1);
        assertThat(world.movables()).extracting(Obstacle::id).containsExactlyInAnyOrder("desk", "gate");
        assertThat(world.movable("gate").isStuck()).isTrue();
        assertThat(world.movable("desk").shape().area()).isCloseTo(1.5, within(1e-6));
        assertThat(world.movable("desk").mass()).isCloseTo(60, within(1e-3));
        assertThat(world.movable("desk").footprint().centroid().y()).isCloseTo(desk.getWorldCenter().y, within(1e-5));
    }

    @Test
    void drivesABodyThroughACrateInADoor() {
        body(BodyType.StaticBody, 4.5f, 0.5f, box(1, 1, 0, 0), box(1, 2, 0, 2.5f));
        Body crate = body(BodyType.DynamicBody, 4.5f, 1.5f, box(0.8f, 0.8f, 0, 0));
        crate.setUserData("crate");
        crate.setLinearDamping(8);
        crate.setAngularDamping(8);
        World world = GdxWorlds.addBodies(World.builder().map(GdxWorlds.walls(level(), "walls", 1)), engine)
                .build();
        Box2dCrowd horde =
                new Box2dCrowd(engine, new Crowd(world, Robot.disc(0.25).withSpeed(3)), 600);
        CrowdAgent zombie = horde.add(body(BodyType.DynamicBody, 1, 3, circle(0.25f)));
        zombie.chase(new CrowdTarget(8, 3, 0.3));

        for (int frame = 0; frame < 300; frame++) {
            horde.update(1 / 60f, Budget.ofExpansions(100));
            engine.step(1 / 60f, 8, 3);
        }

        assertThat(zombie.hasArrived()).isTrue();
        assertThat(crate.getPosition().x).isGreaterThan(5.5f);
    }
}
