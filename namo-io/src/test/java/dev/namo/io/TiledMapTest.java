package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.namo.api.Bounds;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Terrain;
import dev.namo.api.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiledMapTest {
    private static final int[] FLOOR = {2, 2, 3, 1, 1, 4, 4, 5, 1, 0, 1, 2};

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Path scene;

    @BeforeEach
    void writeFiles() throws IOException {
        scene = TiledSamples.writeInto(folder);
    }

    private Problem sceneOn(String map) throws IOException {
        Files.writeString(folder.resolve("level.tmx"), map);
        return SceneFile.read(scene, warnings::add);
    }

    private TiledMap read(String map) throws IOException {
        return TiledMap.read(Files.writeString(folder.resolve("level.tmx"), map), warnings::add);
    }

    private static String layer(String attributes, long gid) {
        return TiledSamples.map("<layer name='L' width='1' height='1' %s><data encoding='csv'>%d</data></layer>"
                .formatted(attributes, gid));
    }

    /** The box round the one movable of a map, in pixels: left, top, right and bottom. */
    private String pixels(String map) throws IOException {
        TiledMap level = read(map).withTileSize(0.3).withMovables("layer:L");
        Bounds box = level.toWorld().movables().get(0).footprint().bounds();
        Point low = level.toPixels(Point.of(box.minX(), box.maxY()));
        Point high = level.toPixels(Point.of(box.maxX(), box.minY()));
        return Stream.of(low.x(), low.y(), high.x(), high.y())
                .map(value -> String.valueOf(Math.round(100 * value) / 100.0).replace(".0", ""))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aSceneTakesItsWorldTerrainStartAndGoalFromTheMap() throws IOException {
        List<Path> files = new ArrayList<>();
        Problem problem = SceneFile.read(scene, warnings::add, files::add);
        assertThat(problem.world().bounds()).isEqualTo(new Bounds(0, 0, 4, 3));
        assertThat(Samples.cells(problem.world().fixed().map().orElseThrow())).isEqualTo("##../..../...#");
        assertThat(problem.world().fixed().obstacles())
                .extracting(FixedObstacle::id, wall -> wall.shape().bounds())
                .containsExactly(
                        tuple("Floor@2,0", new Bounds(2, 2.75, 2.5, 3)), tuple("Post#10", new Bounds(3, 2.5, 4, 3)));
        assertThat(problem.world().movables())
                .extracting(Obstacle::id, Obstacle::pose, Obstacle::mass, Obstacle::isStuck)
                .containsExactly(
                        tuple("Floor@3,1", Pose.of(3.5, 1.5), 30.0, false),
                        tuple("chest#7", Pose.of(1.5, 0.25), 30.0, true));
        assertThat(problem.terrain())
                .extracting(patch -> patch.shape().bounds(), Terrain::factor)
                .containsExactly(tuple(new Bounds(1, 1, 3, 2), 2.5));
        assertThat(problem.start()).isEqualTo(Pose.of(0.5, 0.5));
        assertThat(problem.goal().orElseThrow().position().distanceTo(Point.of(2.5, 0.5)))
                .isLessThan(1e-12);
        assertThat(files).map(file -> file.getFileName().toString()).containsOnly("level.tmx", "set.tsx", "chest.tx");
        assertThat(warnings).isEmpty();
    }

    @Test
    void everyEncodingGivesTheSameProblem() throws IOException {
        Problem expected = sceneOn(TiledSamples.TMX);
        Samples.assertSame(sceneOn(TiledSamples.JSON), expected);
        String listed = Arrays.stream(FLOOR)
                .mapToObj(gid -> gid == 0 ? "<tile/>" : "<tile gid='" + gid + "'/>")
                .collect(Collectors.joining("", "<data>", "</data>"));
        for (String data : List.of(
                listed,
                TiledSamples.base64("", FLOOR),
                TiledSamples.base64("gzip", FLOOR),
                TiledSamples.base64("zlib", FLOOR))) {
            Samples.assertSame(sceneOn(TiledSamples.TMX.replaceFirst("(?s)<data.*</data>", data)), expected);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0 0 8 4",
        "8, 8 0 16 4",
        "4, 0 12 8 16",
        "2, 0 0 4 8",
        "10, 12 0 16 8",
        "6, 0 8 4 16",
        "15, 12 8 16 16"
    })
    void theTopBitsFlipATile(long bits, String box) throws IOException {
        assertThat(pixels(layer("", bits << 28 | 3))).isEqualTo(box);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            width='10' height='4'/>                                       | 20 30 30 34
            width='10' height='4' rotation='90'/>                         | 16 30 20 40
            width='10' height='4'><ellipse/></object>                     | 20 30 30 34
            ><polyline points='0,0 10,0'/></object>                       | 20 29.5 30 30.5
            gid='1'/>                                                     | 20 14 36 30
            gid='1' width='10' height='4' rotation='90'/>                 | 20 30 24 40
            gid='3' width='32' height='16'/>                              | 20 14 36 18
            gid='3221225475' rotation='180'/>                             | 4 30 12 34
            template='chest.tx' width='8'/>                               | 20 22 28 30
            template='chest.tx' gid='2147483651'/>                        | 28 22 36 24
            """)
    void anObjectLiesWhereTheEditorShowsIt(String rest, String box) throws IOException {
        assertThat(pixels(TiledSamples.map("<objectgroup name='L'><object x='20' y='30' " + rest + "</objectgroup>")))
                .isEqualTo(box);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tileheight='32'>                                           | 0 -16 16 16 | 20 -2 36 30
            tileheight='16' objectalignment='center'>                  | 0 0 16 16   | 12 22 28 38
            tileheight='16'><tileoffset x='2' y='3'/>                  | 2 3 18 19   | 22 17 38 33
            tileheight='32' tilerendersize='grid'>                     | 0 0 16 16   | 20 -2 36 30
            tileheight='9'><tile id='0'><image width='4' height='8'/></tile> | 0 8 4 16 | 20 22 24 30
            """)
    void aTilesetSaysHowItsTilesStand(String rest, String inLayer, String asObject) throws IOException {
        Files.writeString(folder.resolve("set.tsx"), "<tileset tilewidth='16' " + rest + "</tileset>");
        assertThat(pixels(layer("", 1))).isEqualTo(inLayer);
        assertThat(pixels(TiledSamples.map("<objectgroup name='L'><object x='20' y='30' gid='1'/></objectgroup>")))
                .isEqualTo(asObject);
    }

    @Test
    void onlyWallsThatFillCellsBecomeTheOccupancyMap() throws IOException {
        World shifted = read(layer("offsetx='32' offsety='16'", 2))
                .withTileSize(1 / 3.0)
                .withWalls("layer:L")
                .toWorld();
        assertThat(Samples.cells(shifted.fixed().map().orElseThrow())).isEqualTo("..../..#./....");
        World between = read(layer("offsetx='8'", 2)).withWalls("layer:L").toWorld();
        assertThat(between.fixed().map()).isEmpty();
        assertThat(between.fixed().obstacles().get(0).shape().bounds()).isEqualTo(new Bounds(0.5, 2, 1.5, 3));
    }

    @Test
    void anInfiniteMapIsTheBoxRoundItsChunks() throws IOException {
        TiledMap level = read(TiledSamples.map("""
                <layer name="L" width="4" height="3"><data encoding="csv">
                  <chunk x="-4" y="-2" width="2" height="2">2,0,0,0</chunk>
                  <chunk x="0" y="0" width="2" height="2">0,0,5,2</chunk>
                </data></layer><layer name="Empty" width="4" height="3"><data encoding="csv"/></layer>
                """).replace("infinite=\"0", "infinite=\"1"))
                .withWalls("layer:L")
                .withMovables("type:Crate");
        assertThat(Samples.cells(level.toWorld().fixed().map().orElseThrow())).isEqualTo("#...../....../....../.....#");
        assertThat(level.toWorld().movable("L@0,1").pose()).isEqualTo(Pose.of(4.5, 0.5));
        assertThat(level.toPixels(Point.of(0, 4))).isEqualTo(Point.of(-64, -32));
        assertThat(level.fromPixels(Point.of(8, 24))).isEqualTo(Point.of(4.5, 0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "layer:Things, chest#7 Exit#9 Post#10",
        "layer:P*o*s, chest#7 Exit#9 Post#10",
        "name:Exit, Exit#9",
        "class:C*, 'Floor@3,1 chest#7'",
        "shapes, 'Floor@2,0'",
        "property:stuck, chest#7"
    })
    void aSelectorTakesWhatItNames(String selector, String ids) throws IOException {
        assertThat(read(TiledSamples.TMX).withMovables(selector).toWorld().movables())
                .extracting(Obstacle::id)
                .containsExactly(ids.split(" "));
        assertThat(warnings).allMatch(line -> line.contains("\"Player#8\": is a point"));
    }

    @Test
    void aPredicateChoosesToo() throws IOException {
        TiledMap level = read(TiledSamples.TMX)
                .withMovables(item -> item.property("cost").isPresent())
                .withMassFrom("cost");
        assertThat(level.toWorld().movables()).extracting(Obstacle::mass).containsExactly(2.5, 2.5);
        assertThatThrownBy(() -> level.withWalls(item -> item.name().equals("Wall")))
                .hasMessageContaining("the predicate matches nothing");
    }

    @Test
    void aMissingTemplateIsReported() throws IOException {
        assertThat(sceneOn(TiledSamples.TMX.replace("chest.tx", "gone.tx"))
                        .world()
                        .movables())
                .hasSize(1);
        assertThat(warnings).singleElement().asString().contains("\"gone.tx\" is not found");
    }

    @Test
    void namesakesGetIdsOfTheirOwn() throws IOException {
        String twice = layer("", 5).replaceFirst("(<layer.*</layer>)", "$1$1");
        assertThat(read(twice).withMovables("layer:L").toWorld().movables())
                .extracting(Obstacle::id)
                .containsExactly("L@0,0", "L@0,0 (2)");
    }

    @Test
    void aSelectorThatMatchesNothingListsWhatThereIs() throws IOException {
        Files.writeString(scene, TiledSamples.SCENE.replace("class:Post", "layer:Walls"));
        assertThatThrownBy(() -> SceneFile.read(scene))
                .hasMessage(scene + ":2: tiled.walls[1]: \"layer:Walls\" matches nothing; the map has the layers"
                        + " [\"Floor\", \"Things\", \"Props\"], the names [\"chest\", \"Player\", \"Exit\"],"
                        + " the classes"
                        + " [\"Post\", \"Crate\"] and the properties [\"solid\", \"cost\", \"mass\", \"stuck\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            orthogonal      | isometric       | level.tmx:1: orientation: only orthogonal maps are read
            orthogonal      | hexagonal       | this one is "hexagonal"
            1,0,1,2<        | 1,0,1<          | level.tmx:3: layers[0].data: has 11 tiles, but its size is 4 by 3
            1,0,1,2<        | 1,0,x,2<        | "x" is no tile's id
            width="4" height="3"> | width="9999" height="9999"> | past the limit of 50,000,000 tiles
            firstgid="1"    | firstgid="2"    | no tileset has the tile 1
            set.tsx         | gone.tsx        | "gone.tsx" is not found
            chest.tx        | level.tmx       | is no Tiled template, but a "map"
            value="30"      | value="heavy"   | set.tsx:7: tiles[4].properties[0].value: must be a finite number
            value="2.5"     | value="0.5"     | must be 1 or more, as a terrain's factor
            "start": "Player" | "start": "Hero" | robot.start: "Hero" matches no object
            name:Ex*        | layer:Props     | goal: "layer:Props" must match one object, but matches ["chest#7",
            class:Crate     | Crate           | tiled.movables[0]: must be "shapes", or begin with
            "terrain": "cost" | "mass": "kg"  | tiled.mass: the property "kg" matches nothing
            "terrain": "cost" | "tileSize": 0 | tiled.tileSize: must be from 0.001
            "namo": 1       | "namo": 1, "map": "a" | tiled: takes the place of "map"
            """)
    void namesAFault(String good, String bad, String message) throws IOException {
        for (String name : List.of("level.tmx", "level.json", "set.tsx")) {
            Files.writeString(
                    folder.resolve(name), Files.readString(folder.resolve(name)).replace(good, bad));
        }
        assertThatThrownBy(() -> SceneFile.read(scene))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(message);
    }

    @Test
    void packedDataIsRefusedIfItIsZstdOrTooLong() {
        Map.of("zstd", "set Tile Layer Format to", "zlib", "has more than 12 tiles")
                .forEach((compression, message) -> assertThatThrownBy(() -> read(TiledSamples.TMX.replaceFirst(
                                "(?s)<data.*</data>", TiledSamples.base64(compression, new int[999]))))
                        .hasMessageContaining(message));
    }

    @Test
    void namesThatLookAlikeMatch() throws IOException {
        TiledSamples.writeInto(folder);
        String text = TiledSamples.TMX.replace("Exit", "Cafe\u0301 ");
        TiledMap level = TiledMap.read(Files.writeString(folder.resolve("level.tmx"), text), warning -> {});

        assertThat(level.locate(" Caf\u00e9"))
                .isEqualTo(level.locate("name:*f\u00e9"))
                .isEqualTo(Point.of(2.5, 0.5));
    }
}
