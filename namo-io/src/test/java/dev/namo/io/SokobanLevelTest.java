package dev.namo.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SokobanLevelTest {
    @TempDir
    Path folder;

    private SokobanLevel read(String text, int number) throws IOException {
        return SokobanLevel.read(Files.writeString(folder.resolve("levels.xsb"), text), number);
    }

    private static Plan push(Problem problem, Pose... path) {
        return Plan.of(
                problem.world(), problem.start(), List.of(Step.manipulation(List.of(path), "box-1", List.of(path))));
    }

    @Test
    void commentsMayBeInAnyCodePage() throws IOException {
        Path file = Files.writeString(
                folder.resolve("old.xsb"), "Author: Fran\u00e7ois\n#####\n#@$.#\n#####\n", ISO_8859_1);

        assertThat(SokobanLevel.read(file, 1).problem().start()).isEqualTo(Pose.of(1.5, 1.5));
    }

    @Test
    void readsTheNumberedLevelWithAllItsMarks() throws IOException {
        Problem problem = read(
                        "; #1\r\n#####\r\n#@$.#\r\n#####\r\nTitle: two\r\n #####\r\n##+$_#\r\n#-* ##  \r\n#####\r\n", 2)
                .problem();

        assertThat(problem.start()).isEqualTo(Pose.of(2.5, 2.5));
        assertThat(problem.world().movables())
                .extracting(Obstacle::pose)
                .containsExactly(Pose.of(3.5, 2.5), Pose.of(2.5, 1.5));
        assertThat(problem.targets().values()).containsExactly(Goal.at(2.5, 2.5), Goal.at(2.5, 1.5));
        assertThat(problem.world().fixed().map().orElseThrow().freeCells()).isEqualTo(6);
    }

    @Test
    void writesPushesAndTheWalksBetweenThem() throws IOException {
        SokobanLevel level = read("######\n#@#  #\n# $  #\n#   .#\n######", 1);
        Pose start = Pose.of(2.5, 2.5);

        assertThat(level.moves(push(level.problem(), start, Pose.of(4.5, 2.5), Pose.of(4.5, 1.5))))
                .isEqualTo("dRRurD");
        assertThatThrownBy(() -> level.moves(push(level.problem(), start, Pose.of(3, 2.5))))
                .hasMessageContaining("between tiles");
        assertThatThrownBy(() -> level.moves(push(level.problem(), start, Pose.of(2.5, 1.5))))
                .hasMessageContaining("cannot get to");
    }

    @Test
    void badLevelsAreRefusedWithTheirPlace() {
        Map.of(
                        "hello", "has no Sokoban level",
                        "######\n#@@$.#\n######", "levels.xsb:1: level 1: needs one player, but has 2",
                        "\n#####\n#@$$#\n#####", "levels.xsb:2: level 1: needs as many targets as boxes",
                        "#####\n#@$.\n#####", "the player can leave at row 2, column 5")
                .forEach((text, fault) -> assertThatThrownBy(() -> read(text, 1))
                        .isInstanceOf(BadFileException.class)
                        .hasMessageContaining(fault));
        assertThatThrownBy(() -> read("#####\n#@$.#\n#####", 2)).hasMessageContaining("numbered from 1 to 1");
    }

    @Test
    void aSceneFileKeepsInterchangeableTargets() throws IOException {
        Path scene = folder.resolve("scene.json");
        SceneFile.write(scene, read("#######\n#.$@$.#\n#######", 1).problem());

        assertThat(SceneFile.read(scene).interchangeable()).containsExactly(List.of("box-1", "box-2"));
        Files.writeString(scene, Files.readString(scene).replaceFirst("\"box-2\"(\\s*])", "\"box-9\"$1"));
        assertThatThrownBy(() -> SceneFile.read(scene))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("\"box-9\" is interchangeable, but has no target");
    }
}
