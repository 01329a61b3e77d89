package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Problem;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTextTest {
    @Test
    void writesWhatAFileWouldHoldAndReadsItBack(@TempDir Path folder) throws IOException {
        Problem problem = SceneText.read(Samples.SCENE, "sample").problem();
        SceneFile.write(folder.resolve("scene.json"), problem);
        String team = SceneText.of(TeamProblem.of(problem, List.of(TeamMember.of("porter", problem))));

        assertThat(folder.resolve("scene.json")).hasContent(SceneText.of(problem));
        assertThat(SceneText.read(team, "team").team().map(SceneText::of)).contains(team);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "map": "lab.yaml"                  | sample:6: map: "lab.yaml" is another file
            "tiled": {"file": "level.tmx"}     | sample:6: tiled.file: "level.tmx" is another file
            "keepOut": [{"mask": "mask.yaml"}] | sample:6: keepOut[0].mask: "mask.yaml" is another file
            """)
    void refusesOtherFilesByName(String key, String message) {
        assertThatThrownBy(() -> SceneText.read(Samples.SCENE.replace("\"goal\"", key + ", \"goal\""), "sample"))
                .isInstanceOf(BadFileException.class)
                .hasMessageStartingWith(message);
    }
}
