package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Bounds;
import dev.namo.api.OccupancyGrid;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Terrain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskTest {
    private final List<String> warnings = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();

    @TempDir
    Path folder;

    /** From white to black above a row of white, in cells of a metre. */
    private Path mask(String mode) throws IOException {
        Files.writeString(folder.resolve("mask.pgm"), "P2 4 2 255\n255 153 51 0\n255 255 255 255");
        return Files.writeString(
                folder.resolve("mask.yaml"),
                "{image: mask.pgm, resolution: 1, origin: [0, 0, 0], negate: 0,"
                        + " free_thresh: 0, occupied_thresh: 1, mode: " + mode + "}");
    }

    private Problem scene(String keys) throws IOException {
        mask("scale");
        String text = "{'namo': 1, 'robot': {'radius': 0.2, 'start': [0.5, 0.5]}, 'goal': [1, 1], " + keys + "}";
        return SceneFile.read(
                Files.writeString(folder.resolve("scene.json"), text.replace('\'', '"')), warnings::add, files::add);
    }

    @ParameterizedTest
    @CsvSource({"scale, 0, 40, 80, 100", "trinary, 0, -1, -1, 100", "raw, -1, -1, 51, 0"})
    void valuesFollowTheMode(String mode, int a, int b, int c, int d) throws IOException {
        OccupancyGrid grid = MapFile.readGrid(mask(mode), warnings::add);
        assertThat(IntStream.range(0, 4).map(column -> grid.value(column, 1))).containsExactly(a, b, c, d);
    }

    @Test
    void aSceneTakesZonesFromMasks() throws IOException {
        Problem problem = scene("""
                'bounds': [0, 0, 4, 2], 'keepOut': [{'mask': 'mask.yaml'}],
                'terrain': [{'costMask': 'mask.yaml', 'factor': 6},
                            {'speedMask': 'mask.yaml', 'base': 100, 'multiplier': -1, 'topSpeed': 120}]""");
        assertThat(problem.keepOut()).extracting(Shape::bounds).containsExactly(new Bounds(3, 1, 4, 2));
        assertThat(problem.terrain()).extracting(Terrain::factor).containsExactly(3.0, 5.0, 6.0, 2.0, 6.0);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("keepOut[0]: the mask's values under 100 are left out");
        assertThat(files).containsOnly(folder.resolve("mask.yaml"), folder.resolve("mask.pgm"));
    }

    @Test
    void speedLimitsComeFromShapesAndMasksAndAreWrittenBack() throws IOException {
        Problem problem = scene("""
                'bounds': [0, 0, 4, 2], 'speedLimits': [{'box': [0, 0, 1, 1], 'speed': 0.25}],
                'terrain': [{'speedMask': 'mask.yaml', 'base': 100, 'multiplier': -1, 'topSpeed': 100},
                            {'speedMask': 'mask.yaml', 'base': 0, 'multiplier': 0.005, 'topSpeed': 1}]""");
        assertThat(problem.speedLimits())
                .extracting(limit -> Math.round(100 * limit.speed()))
                .containsExactly(60L, 20L, 20L, 40L, 50L, 25L);
        SceneFile.write(folder.resolve("again.json"), problem);
        assertThat(SceneFile.read(folder.resolve("again.json")).speedLimits()).isEqualTo(problem.speedLimits());
        assertThatThrownBy(() -> scene("'bounds': [0, 0, 4, 2], 'speedLimits': [{'box': [0, 0, 1, 1], 'speed': 0}]"))
                .hasMessageContaining("speedLimits[0].speed: must be positive");
    }

    @Test
    void aSceneRemovesSpecks() throws IOException {
        Files.writeString(folder.resolve("a.map"), "type octile\nheight 3\nwidth 3\nmap\n...\n.@.\n...");
        assertThat(scene("'map': 'a.map', 'specks': 1")
                        .world()
                        .fixed()
                        .map()
                        .orElseThrow()
                        .freeCells())
                .isEqualTo(9);
        assertThatThrownBy(() -> scene("'bounds': [0, 0, 4, 2], 'specks': 1"))
                .hasMessageEndingWith("specks: needs a \"map\"");
    }
}
