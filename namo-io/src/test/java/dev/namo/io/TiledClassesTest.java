package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.namo.api.Obstacle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which class and which value of a property hold, when an object, its tile, its class and its layer each have one. */
class TiledClassesTest {
    private static final String PROJECT = """
            {"objectTypesFile": "", "propertyTypes": [
              {"name": "Safe", "type": "enum", "values": ["open", "shut"]},
              {"name": "Safe", "type": "class", "members": [
                {"name": "mass", "type": "float", "value": 400}, {"name": "stuck", "type": "bool", "value": true}]},
              {"name": "Crate", "type": "class", "members": [{"name": "mass", "type": "float", "value": 7}]},
              {"name": "Stool", "type": "class", "members": [{"name": "mass", "type": "float", "value": 0}]},
              {"name": "Masonry", "type": "class", "members": [{"name": "solid", "type": "bool", "value": true}]},
              {"name": "Body", "type": "class", "members": [
                {"name": "mass", "type": "float", "value": 3}, {"name": "stuck", "type": "bool", "value": true}]},
              {"name": "Piano", "type": "class", "members": [
                {"name": "body", "type": "class", "propertyType": "Body", "value": {"mass": 250}}]}]}
            """;

    private static final String OBJECT_TYPES = """
            <objecttypes><objecttype name="Safe"><property name="mass" type="float" default="600"/></objecttype>
            </objecttypes>
            """;

    private static final String SAFE = group("", "<object id='1' type='Safe' width='8' height='8'/>");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path root;

    private Path levels;

    @BeforeEach
    void writeFiles() throws IOException {
        levels = Files.createDirectories(root.resolve("game/levels"));
        TiledSamples.writeInto(levels);
    }

    private static String group(String attributes, String contents) {
        return "<objectgroup name='L' " + attributes + ">" + contents + "</objectgroup>";
    }

    private static String solid(boolean value) {
        return "<properties><property name='solid' type='bool' value='" + value + "'/></properties>";
    }

    private Path write(String layers) throws IOException {
        return Files.writeString(levels.resolve("level.tmx"), TiledSamples.map(layers));
    }

    private TiledMap read(String layers) throws IOException {
        return TiledMap.read(write(layers), warnings::add);
    }

    private List<Obstacle> taken(String selector, String layers) throws IOException {
        return read(layers).withMovables(selector).toWorld().movables();
    }

    @Test
    void anObjectsOwnValueOverridesItsTilesAndItsLayers() throws IOException {
        String objects = "<object id='1' gid='2'>" + solid(false) + "</object><object id='2' gid='2'/>"
                + "<object id='3' gid='1'>" + solid(true) + "</object><object id='4' gid='1'/>";

        assertThat(taken("property:solid", group("", objects)))
                .extracting(Obstacle::id)
                .containsExactly("L#2", "L#3");
        assertThat(taken("property:solid", group("", solid(true) + objects)))
                .extracting(Obstacle::id)
                .containsExactly("L#2", "L#3", "L#4");
    }

    @Test
    void anObjectsClassReplacesItsTiles() throws IOException {
        assertThat(taken("class:Crate", group("", "<object id='1' type='Statue' gid='5'/><object id='2' gid='5'/>")))
                .extracting(Obstacle::id)
                .containsExactly("Crate#2");
    }

    @ParameterizedTest
    @CsvSource({"class:Masonry", "property:solid"})
    void aLayersOrAGroupsClassHoldsForAllInIt(String selector) throws IOException {
        Files.writeString(root.resolve("game.tiled-project"), PROJECT);
        String layers = "<layer name='T' class='Masonry' width='1' height='1'><data encoding='csv'>4</data></layer>"
                + "<group name='G' class='Masonry'>" + group("", "<object id='1' width='8' height='8'/>") + "</group>"
                + group("", "<object id='2' width='8' height='8'/>");

        assertThat(taken(selector, layers)).extracting(Obstacle::id).containsExactly("T@0,0", "L#1");
        assertThatThrownBy(() -> taken("class:tilelayer", layers)).hasMessageContaining("matches nothing");
    }

    @Test
    void aClassGivesWhatNeitherTheObjectNorItsTileHas() throws IOException {
        Files.writeString(root.resolve("game.tiled-project"), PROJECT);
        String objects = """
                <object id='1' type='Safe' width='8' height='8'/>
                <object id='2' type='Safe' gid='5'/>
                <object id='3' type='Safe' width='8' height='8'>
                  <properties><property name='stuck' type='bool' value='false'/></properties></object>
                <object id='4' type='Crate' width='8' height='8'/>
                <object id='5' type='Stool' width='8' height='8'/>
                """;

        assertThat(taken("layer:L", group("", objects)))
                .extracting(Obstacle::mass, Obstacle::isStuck)
                .containsExactly(
                        tuple(400.0, true),
                        tuple(30.0, true),
                        tuple(400.0, false),
                        tuple(7.0, false),
                        tuple(Obstacle.DEFAULT_MASS, false));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aMemberOfAPropertyHasADottedNameAndItsClasssDefault() throws IOException {
        Files.writeString(levels.resolve("game.tiled-project"), PROJECT);
        TiledMap xml = read(group("", """
                <object id='1' width='8' height='8'><properties><property name='body' type='class' propertytype='Body'>
                  <properties><property name='mass' type='float' value='55'/></properties>
                </property></properties></object>
                <object id='2' type='Piano' width='8' height='8'/>
                """));
        TiledMap json = TiledMap.read(Files.writeString(levels.resolve("level.tmj"), """
                {"orientation": "orthogonal", "width": 4, "height": 3, "tilewidth": 16, "tileheight": 16, "layers": [
                  {"type": "objectgroup", "name": "L", "objects": [
                    {"id": 1, "width": 8, "height": 8, "properties": [
                      {"name": "body", "type": "class", "propertytype": "Body", "value": {"mass": 55}}]},
                    {"id": 2, "type": "Piano", "width": 8, "height": 8}]}]}
                """), warnings::add);

        for (TiledMap level : List.of(xml, json)) {
            TiledMap chosen =
                    level.withMovables("layer:L").withMassFrom("body.mass").withStuckFrom("body.stuck");
            assertThat(chosen.toWorld().movables())
                    .extracting(Obstacle::mass, Obstacle::isStuck)
                    .containsExactly(tuple(55.0, true), tuple(250.0, true));
        }
    }

    @Test
    void theNearestProjectComesBeforeObjectTypes() throws IOException {
        Files.writeString(root.resolve("objecttypes.xml"), OBJECT_TYPES);
        assertThat(taken("class:Safe", SAFE)).extracting(Obstacle::mass).containsExactly(600.0);

        Files.writeString(root.resolve("far.tiled-project"), PROJECT);
        assertThat(taken("class:Safe", SAFE)).extracting(Obstacle::mass).containsExactly(400.0);

        Files.writeString(root.resolve("game/near.tiled-project"), "{\"objectTypesFile\": \"types.json\"}");
        Files.writeString(root.resolve("game/types.json"), """
                [{"name": "Safe", "properties": [{"name": "mass", "type": "int", "value": 90}]}]""");
        assertThat(taken("class:Safe", SAFE)).extracting(Obstacle::mass).containsExactly(90.0);
        assertThat(warnings).isEmpty();

        Files.writeString(root.resolve("game/other.tiled-project"), PROJECT);
        read(SAFE);
        assertThat(warnings).singleElement().asString().contains("has 2 projects", "near.tiled-project");
    }

    @Test
    void aSceneMayNameTheClassesAndReportsTheirFileEitherWay() throws IOException {
        Path project = Files.writeString(root.resolve("game.tiled-project"), PROJECT);
        Path types = Files.writeString(levels.resolve("types.xml"), OBJECT_TYPES);
        Path map = write(SAFE);
        String scene = """
                {"namo": 1, "robot": {"radius": 0.2, "start": [2, 1]}, "goal": [3, 1],
                 "tiled": {%s "file": "level.tmx", "movables": ["class:Safe"]}}""";
        List<Path> files = new ArrayList<>();

        Path named = Files.writeString(levels.resolve("a.json"), scene.formatted("\"classes\": \"types.xml\","));
        assertThat(SceneFile.read(named, warnings::add, files::add).world().movables())
                .isEqualTo(TiledMap.read(map, types, warnings::add)
                        .withMovables("layer:L")
                        .toWorld()
                        .movables())
                .extracting(Obstacle::mass)
                .containsExactly(600.0);
        assertThat(files).containsExactlyInAnyOrder(map, types);

        SceneFile.read(Files.writeString(levels.resolve("b.json"), scene.formatted("")), warnings::add, files::add);
        assertThat(files).contains(project);
    }

    @Test
    void aClassThatIsItsOwnMemberIsRefusedOnlyByAMapThatUsesIt() throws IOException {
        Files.writeString(
                root.resolve("game.tiled-project"), PROJECT.replace("\"Body\", \"value", "\"Piano\", \"value"));

        assertThat(taken("class:Safe", SAFE)).hasSize(1);
        assertThatThrownBy(() -> read(SAFE.replace("Safe", "Piano")))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll("game.tiled-project", "levels of nesting");
    }
}
