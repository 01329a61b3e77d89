package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps as people lay them out: marks off centre, furniture in pieces, objects outside, and art that is missing. */
class TiledLayoutTest {
    private static final String MARKS = """
            <objectgroup name="Marks">
              <object id="1" name="Hero" x="16" y="32"><point/></object>
              <object id="2" name="Stairs" x="50" y="3" width="6" height="4"/>
            </objectgroup>
            """;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        TiledSamples.writeInto(folder);
    }

    private static String layer(String name, String gids) {
        return "<layer name='%s' width='4' height='3'><data encoding='csv'>%s</data></layer>".formatted(name, gids);
    }

    private TiledMap read(String map) throws IOException {
        return TiledMap.read(Files.writeString(folder.resolve("level.tmx"), map), warnings::add);
    }

    private Path scene(String layers, String keys) throws IOException {
        Files.writeString(folder.resolve("level.tmx"), TiledSamples.map(layers));
        return Files.writeString(folder.resolve("scene.json"), "{\"namo\": 1, " + keys + "}");
    }

    @Test
    void withAStepAMarkMeansItsTile() throws IOException {
        Problem problem = SceneFile.read(scene(MARKS, """
                "tiled": {"file": "level.tmx"}, "robot": {"radius": 0.4, "start": "Hero", "step": 1}, "goal": "Stairs",
                "movable": [{"id": "box", "box": [2, 1, 3, 2], "target": "Hero"}]"""));

        assertThat(problem.start()).isEqualTo(Pose.of(1.5, 0.5));
        assertThat(problem.goals()).containsExactly(Goal.at(3.5, 2.5));
        assertThat(problem.targets()).containsEntry("box", Goal.at(1.5, 0.5));
    }

    @Test
    void inATeamOnlyTheRobotsWithAStepGoToTheTilesCentre() throws IOException {
        Path scene = scene(MARKS, """
                "tiled": {"file": "level.tmx"}, "robots": [
                  {"id": "free", "radius": 0.2, "start": "Hero"},
                  {"id": "stepping", "radius": 0.2, "start": "Stairs", "step": 1}]""");

        assertThat(TeamFile.read(scene).members())
                .extracting(TeamMember::start)
                .containsExactly(Pose.of(1, 1), Pose.of(3.5, 2.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.7, 16})
    void aMarkOnAnEdgeHasTheSameTileAtAnySize(double size) throws IOException {
        TiledMap level =
                read(TiledSamples.map(MARKS.replace("x=\"16\"", "x=\"48\""))).withTileSize(size);

        assertThat(level.toPixels(level.tileCentre(level.locate("Hero"))).distanceTo(Point.of(56, 40)))
                .isLessThan(1e-6);
    }

    @Test
    void tilesThatShareASideAreJoined() throws IOException {
        Problem problem = SceneFile.read(
                scene(layer("F", "5,5,0,0, 5,0,1,1, 0,0,0,0") + layer("G", "0,0,5,0, 0,0,0,0, 0,0,0,0"), """
                "tiled": {"file": "level.tmx", "joinedMovables": ["layer:*"]},
                "robot": {"radius": 0.4, "start": [0.5, 0.5]}, "goal": [3.5, 0.5]"""),
                warnings::add);

        assertThat(problem.world().movables())
                .extracting(
                        Obstacle::id,
                        body -> body.shape().outline().size(),
                        body -> body.footprint().bounds(),
                        Obstacle::mass)
                .containsExactly(
                        tuple("F@0,0", 6, new Bounds(0, 1, 2, 3), 90.0),
                        tuple("F@2,1", 4, new Bounds(2, 1, 4, 2), 20.0),
                        tuple("G@2,0", 4, new Bounds(2, 2, 3, 3), 30.0));
        assertThat(warnings).isEmpty();
    }

    @Test
    void eachSelectorJoinsItsOwnTilesAtAnySize() throws IOException {
        World world = read(TiledSamples.map(layer("F", "5,5,1,1, 5,5,1,1, 0,0,0,0")))
                .withTileSize(1 / 3.0)
                .withJoinedMovables("class:Crate", "layer:F")
                .toWorld();

        assertThat(world.movables())
                .extracting(Obstacle::id, body -> body.shape().outline().size())
                .containsExactly(tuple("F@0,0", 4), tuple("F@2,0", 4));
        assertThat(warnings).isEmpty();
    }

    @Test
    void anInfiniteMapTakesInItsObjectsAndKeepsItsOrigin() throws IOException {
        String map = TiledSamples.map("""
                <layer name="W"><data encoding="csv">
                  <chunk x="0" y="0" width="2" height="2">2,0,0,0</chunk>
                </data></layer>
                <objectgroup name="Marks">
                  <object id="1" name="Hero" x="-1" y="8"><point/></object>
                  <object id="2" name="Stairs" x="16" y="32" width="16" height="16"/>
                </objectgroup>
                """).replace("infinite=\"0", "infinite=\"1");
        TiledMap level = read(map).withWalls("layer:W");
        World world = level.toWorld();
        OccupancyMap cells = world.fixed().map().orElseThrow();

        assertThat(level.locate("Stairs")).isEqualTo(Point.of(1.5, -0.5));
        assertThat(world.bounds()).isEqualTo(new Bounds(-2, -2, 3, 3)).isEqualTo(cells.bounds());
        assertThat(Samples.cells(cells)).isEqualTo("...../..#../...../...../.....");
    }

    @Test
    void aMissingTilesetIsRefusedOnlyWhereItCouldHideABody() throws IOException {
        TiledMap level = read(TiledSamples.map("<tileset firstgid='20' source='art/moss.tsx'/>"
                + layer("Walls", "2,0,0,0, 0,0,0,0, 0,0,0,5") + layer("Moss", "20,0,0,0, 0,0,0,0, 0,0,0,0")));

        World world = level.withWalls("layer:Walls").withMovables("class:Crate").toWorld();
        assertThat(Samples.cells(world.fixed().map().orElseThrow())).isEqualTo("#.../..../....");
        assertThat(world.movables()).hasSize(1);
        assertThat(warnings).singleElement().asString().contains("\"art/moss.tsx\" is not found");

        for (String selector : List.of("layer:Moss", "property:solid", "shapes", "class:Boulder")) {
            assertThatThrownBy(() -> level.withWalls(selector).toWorld())
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContaining("\"art/moss.tsx\" is not found: there is no file");
        }
    }

    @Test
    void anOutlineThatCrossesItselfIsNamedWithItsPixel() throws IOException {
        TiledMap level = read(TiledSamples.map("""
                <objectgroup name="L"><object id="6" name="fence" x="20" y="10">
                  <polygon points="0,0 10,20 10,0 0,20"/></object></objectgroup>
                """));

        assertThatThrownBy(() -> level.withWalls("layer:L").toWorld())
                .hasMessageEndingWith(
                        "level.tmx:3: the object \"fence#6\": the outline crosses itself at the pixel (25, 20)");
    }
}
