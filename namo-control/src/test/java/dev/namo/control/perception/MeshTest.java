package dev.namo.control.perception;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.control.Vector3;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class MeshTest {
    /** A top of 1.2 by 0.8 m with a vertex every 5 cm, and a leg at each corner. */
    private static List<Vector3> table(double height) {
        List<Vector3> vertices = new ArrayList<>();
        for (int x = 0; x <= 24; x++) {
            for (int y = 0; y <= 16; y++) {
                vertices.add(new Vector3(x * 0.05, y * 0.05, height));
                if (x % 24 == 0 && y % 16 == 0) {
                    vertices.add(new Vector3(x * 0.05, y * 0.05, 0));
                }
            }
        }
        return vertices;
    }

    @Property(tries = 200, seed = "1")
    void outlineCoversTheMeshAndKeepsToItsError(
            @ForAll @IntRange(min = 3, max = 300) int count,
            @ForAll @DoubleRange(max = 0.5) double error,
            @ForAll long seed) {
        Random random = new Random(seed);
        double width = random.nextDouble(0.05, 1);
        List<Vector3> vertices = random.doubles(count, 0, 2 * Math.PI)
                .mapToObj(angle -> new Vector3(Math.cos(angle), width * Math.sin(angle), random.nextDouble()))
                .toList();
        Geometry exact = new GeometryFactory()
                .createMultiPointFromCoords(
                        vertices.stream().map(v -> new Coordinate(v.x(), v.y())).toArray(Coordinate[]::new))
                .convexHull();
        Polygon outline = Mesh.of(vertices).outline(error).toJts();
        for (Coordinate vertex : exact.getCoordinates()) {
            assertThat(outline.distance(exact.getFactory().createPoint(vertex))).isLessThan(1e-9);
        }
        for (Coordinate corner : outline.getCoordinates()) {
            assertThat(exact.distance(exact.getFactory().createPoint(corner))).isLessThanOrEqualTo(error + 1e-9);
        }
    }

    @Test
    void roundTopLosesMostOfItsEdges() {
        Mesh round = Mesh.of(IntStream.range(0, 720)
                .mapToObj(i -> new Vector3(0.5 * Math.cos(i * Math.PI / 360), 0.5 * Math.sin(i * Math.PI / 360), 0.7))
                .toList());
        // No polygon within 1 cm of this circle has fewer than 16 sides.
        assertThat(round.outline(0.01).outline()).hasSizeBetween(16, 17);
    }

    @Test
    void tableIsHeldEveryTwentyCentimetresAlongItsTop() {
        Mesh mesh = Mesh.of(table(0.75));
        List<Vector3> holds = mesh.contactPoints();
        assertThat(holds).hasSize(20).allMatch(hold -> hold.z() == 0.75);
        for (int i = 0; i < holds.size(); i++) {
            assertThat(holds.get(i).minus(holds.get((i + 1) % 20)).length()).isCloseTo(0.2, within(1e-9));
        }
        Obstacle table =
                mesh.toObstacle("table", Pose.of(2, 1, 0.3), 0.01).mass(30).build();
        assertThat(table.shape().area()).isCloseTo(0.96, within(1e-9));
        assertThat(table.isStuck()).isFalse();
        assertThat(ActionSpaces.humanoid().holds(Robot.disc(0.3), table, 0.1)).isNotEmpty();
    }

    @Test
    void lowObjectCannotBeHeldAndBadMeshesAreRefused() {
        assertThat(Mesh.of(table(0.3))
                        .toObstacle("step", Pose.ORIGIN, 0)
                        .build()
                        .isStuck())
                .isTrue();
        assertThatThrownBy(() -> Mesh.of(List.of(Vector3.ZERO, new Vector3(1, 1, 0), new Vector3(2, 2, 1))))
                .hasMessageContaining("no area");
        assertThatThrownBy(() ->
                        Mesh.of(table(0.7).stream().map(v -> v.times(1000)).toList()))
                .hasMessageContaining("in metres");
    }
}
