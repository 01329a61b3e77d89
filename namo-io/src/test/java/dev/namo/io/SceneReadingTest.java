package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.geometry.action.ActionSpaces;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SceneReadingTest {
    @TempDir
    Path folder;

    private Problem read(String text) throws IOException {
        return SceneFile.read(Files.writeString(folder.resolve("scene.json"), text));
    }

    @Test
    void readsValuesAndDefaults() throws IOException {
        Problem problem = read(Samples.SCENE);
        assertThat(problem.start()).isEqualTo(Pose.of(1, 2.5));
        assertThat(problem.goal()).contains(Goal.at(7, 4));
        assertThat(problem.actions()).isEqualTo(ActionSpaces.push());
        assertThat(problem.robot().reach()).isEqualTo(0.2);
        assertThat(problem.robot().drive()).isEqualTo(Drive.HOLONOMIC);
        assertThat(problem.tolerance()).isEqualTo(0.05);
        Obstacle sofa = problem.world().movable("canapé 沙发");
        assertThat(sofa.pose()).isEqualTo(Pose.of(4, 2.5));
        assertThat(sofa.mass()).isEqualTo(20);
        Shape placed = problem.world().fixed().obstacles().get(1).shape();
        assertThat(placed.holes().get(0)).contains(Point.of(6, 1.5));
    }

    @Test
    void furnitureMayOverlap() throws IOException {
        String chair = "\"movable\": [{\"id\": \"chair\", \"box\": [3.8, 1.5, 4.2, 2.4]},";
        assertThat(read(Samples.SCENE.replace("\"movable\": [", chair)).world().movables())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachEncodingWithOrWithoutItsMark(String charset) throws IOException {
        for (String mark : new String[] {"", "\ufeff"}) {
            String text = mark + Samples.SCENE.replace("\n", "\r\n");
            Path file = Files.writeString(folder.resolve("windows.json"), text, Charset.forName(charset));
            Samples.assertSame(SceneFile.read(file), read(Samples.SCENE));
        }
    }

    @Test
    void readsCommentsTrailingCommasAndExponents() throws IOException {
        String typed = Samples.SCENE
                .replace("[7, 4],", "[+7., 0.4E1,], // by the window\n /* or the door */")
                .replace("20}", "2e1,},")
                .replace("0.3", ".3");
        Samples.assertSame(read(typed), read(Samples.SCENE));
    }

    @Test
    void doesNotGuessACodePage() throws IOException {
        Path file = folder.resolve("ansi.json");
        Files.write(file, Samples.SCENE.getBytes(Charset.forName("windows-1252")));
        assertThatThrownBy(() -> SceneFile.read(file))
                .hasMessage(file + ":12: the byte 0xE9 is not UTF-8 text; save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "radius"    | "raduis"     | 5: robot.raduis: unknown key, set to 0.3; the nearest known one is "radius"
            "movable"   | "movables"   | 11: movables: unknown key, set to [{...}]; the nearest known one is "movable"
            "namo": 1   | "namo": 2, "new": 0 | 2: namo: format version 2 is later than 1
            "namo": 1,  | ' '          | 1: the key "namo" is missing
            0.3         | -0.3         | 5: robot.radius: must be positive, but is -0.3
            0.3         | NaN          | 5: robot.radius: must be a finite number, but is NaN
            0.3         | 1e999        | 5: robot.radius: must be a finite number, but is 1e999
            0.3         | "0,3"        | 5: robot.radius: must be a number without quotes, but is "0,3"
            0.05        | 0            | 4: resolution: must be positive, but is 0
            20}         | null}        | 12: movable[0].mass: must be a finite number, but is null
            20}         | 0}           | 12: movable[0].mass: must be positive, but is 0
            20}         | 20, "mass": 2} | 12: movable[0].mass: the key is given twice
            20}         | 20, "stuck": 1} | 12: movable[0].stuck: must be true or false, but is 1
            canapé 沙发  | wall         | 12: movable[0].id: the id "wall" is used twice
            [4.5, 3], [3.5, 3] | [3.5, 3], [4.5, 3] | 12: movable[0].polygon: the polygon crosses itself at (4.000, 2.5
            [4.5, 3], [3.5, 3] | [5, 2] | 12: movable[0].polygon: the polygon at (3.500, 2.000) has no area
            [4.5, 3]    | [4.5]        | 12: movable[0].polygon[2]: must be [x, y], but is [4.5]
            [1, 1.5]    | [1, 9]       | 9: fixed[1].holes: the polygon has a hole that crosses
            [1, 2.5]    | [4, 1]       | 5: robot.start: the robot starts
            "push"      | "shove"      | 5: robot.contact: must be one of grasp, push, drag, but is "shove"
            "push"      | "push", "actions": "humanoid" | 5: robot.contact: must be grasp with the actions "humanoid"
            0.2}        | 0.2, "clearance": -1} | 5: robot.clearance: must not be negative
            0.2}        | 0.2, "box": [0, 0, 1, 1]} | 5: robot: needs just one of
            [0, 0, 8, 5] | [8, 0, 0, 5] | 3: bounds: a box needs xmin < xmax
            "goal": [7, 4], | ' '      | 1: the key "goal" is missing
            "goal": [7, 4], | "goal": [7, 4] | 7: not JSON at column 3
            "goal"      | "map": "gone.yaml", "goal" | 6: map: "gone.yaml" is not found
            """)
    void namesTheLineTheKeyAndTheValue(String good, String bad, String message) {
        assertThatThrownBy(() -> read(Samples.SCENE.replace(good, bad)))
                .isInstanceOf(BadFileException.class)
                .hasMessageStartingWith(folder.resolve("scene.json") + ":" + message);
    }

    @Test
    void refusesWhatIsNoWholeScene() {
        assertThatThrownBy(() -> read(Samples.SCENE.substring(0, 200))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(Samples.SCENE + "{}")).hasMessageContaining(":15: more follows");
        assertThatThrownBy(() -> read("\n")).hasMessageEndingWith("the file is empty");
        assertThatThrownBy(() -> read(Samples.PLAN)).hasMessageEndingWith("is a plan, not a scene");
        assertThatThrownBy(() -> SceneFile.read(folder)).hasMessageEndingWith("is a folder, not a file");
        assertThatThrownBy(() -> SceneFile.read(folder.resolve("gone.json")))
                .isInstanceOfSatisfying(
                        BadFileException.class, e -> assertThat(e.file()).hasFileName("gone.json"))
                .hasMessageContaining("no such file");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertThatThrownBy(() -> read("[".repeat(5000))).hasMessageContaining("limit of 100 levels of nesting");
        assertThatThrownBy(() -> read(Samples.SCENE.replace("[3.5, 2], ", "[3.5, 2], ".repeat(100_000))))
                .hasMessageContaining("has 100,003 vertices in one shape");
        assertThatThrownBy(() -> read(Samples.SCENE.replace("\"fixed\": [", "\"fixed\": [" + "{},".repeat(100_000))))
                .hasMessageContaining("has 100,003 objects");
        Path huge = folder.resolve("huge.json");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength((64 << 20) + 1);
        }
        assertThatThrownBy(() -> SceneFile.read(huge)).hasMessageContaining("past the limit of 67,108,864");
    }
}
