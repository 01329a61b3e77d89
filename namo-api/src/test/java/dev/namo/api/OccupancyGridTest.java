package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OccupancyGridTest {
    private static OccupancyGrid row(int... values) {
        byte[] data = new byte[values.length];
        IntStream.range(0, data.length).forEach(i -> data[i] = (byte) values[i]);
        return OccupancyGrid.of(data.length, 1, 1, Pose.ORIGIN, data);
    }

    private static OccupancyMap map(String text) {
        return TileGrid.of(1, text.replace('/', '\n')).toMap("#");
    }

    @Test
    void theFirstRowIsAtTheOriginAndUnknownCellsBlock() {
        byte[] data = {0, 25, 26, -1, 100, 0};
        OccupancyGrid grid = OccupancyGrid.of(3, 2, 1, Pose.ORIGIN, data);
        data[0] = 100;
        assertThat(grid.toMap()).isEqualTo(map("##./..#"));
        assertThat(grid.toMap(value -> value == 100)).isEqualTo(map(".#./..."));
    }

    @Test
    void refusesBytesThatAreNoGrid() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OccupancyGrid.of(3, 2, 1, Pose.ORIGIN, new byte[5]))
                .withMessageContaining("3 by 2 cells needs as many bytes, but has 5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> row(0, 254))
                .withMessageEndingWith("column 1 and row 0 is -2");
    }

    @Test
    void masksGiveZonesAndTerrain() {
        OccupancyGrid mask = row(-1, 0, 50, 50, 75, 100, 100);
        assertThat(mask.toKeepOut()).extracting(Shape::bounds).containsExactly(new Bounds(5, 0, 7, 1));
        assertThat(mask.toCostTerrain(5))
                .extracting(
                        patch -> patch.shape().bounds().minX(),
                        patch -> patch.shape().area(),
                        Terrain::factor)
                .containsExactly(tuple(2.0, 2.0, 3.0), tuple(4.0, 1.0, 4.0), tuple(5.0, 2.0, 5.0));
        assertThat(mask.toSpeedTerrain(100, -1, 100))
                .extracting(Terrain::factor)
                .containsExactly(2.0, 4.0);
        assertThat(mask.toSpeedTerrain(0, 0.01, 0.75))
                .extracting(Terrain::factor)
                .containsExactly(1.5);
    }

    @Test
    void aZoneWithAHoleIsOneShapeWithOnlyItsCorners() {
        List<Shape> shapes = map("####./#..#./#####").toShapes();
        assertThat(shapes).hasSize(1);
        assertThat(shapes.get(0).outline()).hasSize(6);
        assertThat(shapes.get(0).holes()).singleElement().satisfies(hole -> assertThat(hole)
                .hasSize(4));
    }

    @Test
    void shapesCoverExactlyTheirCells() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            int side = 3 + 2 * trial;
            byte[] data = new byte[side * side];
            IntStream.range(0, data.length).forEach(i -> data[i] = (byte) Math.min(2, random.nextInt(6)));
            Pose origin = Pose.of(-3, 7, random.nextDouble());
            List<Terrain> terrain =
                    OccupancyGrid.of(side, side, 0.05, origin, data).toTerrain(value -> value + 1);
            for (int i = 0; i < data.length; i++) {
                Point centre = origin.toWorld(Point.of((i % side + 0.5) * 0.05, (Math.floorDiv(i, side) + 0.5) * 0.05));
                assertThat(terrain.stream()
                                .filter(patch -> Rings.contains(patch.shape(), centre.x(), centre.y()))
                                .map(Terrain::factor))
                        .isEqualTo(data[i] == 0 ? List.of() : List.of(data[i] + 1.0));
            }
            assertThat(terrain).allMatch(patch -> patch.shape().toJts().isValid());
        }
    }

    @Test
    void onlySmallGroupsThatStandAloneAreSpecks() {
        OccupancyMap map = map("#......../..#..#.../..#...#../.......#./.#......./.........");
        assertThat(map.withoutSpecks(0)).isEqualTo(map);
        assertThat(map.withoutSpecks(2)).isEqualTo(map("#......../.....#.../......#../.......#./........./........."));
        assertThat(map.withoutSpecks(3).freeCells()).isEqualTo(9 * 6 - 1);
    }
}
