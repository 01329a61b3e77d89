package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Problem;
import dev.namo.geometry.PlanValidator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that 0.1.0 wrote must open whole. They are never to be written again by a later version. */
class ReleasedFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/0.1.0");

    static Set<String> scenes() {
        return ReleasedSamples.scenes().keySet();
    }

    static Set<String> plans() {
        return ReleasedSamples.plans().keySet();
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void aSceneOpensWhole(String name) throws IOException {
        List<String> warnings = new ArrayList<>();
        Problem problem = SceneFile.read(FOLDER.resolve(name), warnings::add);
        Samples.assertSame(problem, ReleasedSamples.scenes().get(name));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("plans")
    void aPlanOpensWhole(String name) throws IOException {
        assertThat(PlanFile.read(FOLDER.resolve(name)))
                .isEqualTo(ReleasedSamples.plans().get(name));
    }

    @Test
    void aValidPlanStaysValid() throws IOException {
        Problem problem = SceneFile.read(FOLDER.resolve("push.json"));
        assertThat(PlanValidator.check(
                        problem, PlanFile.read(FOLDER.resolve("solved.json")).steps()))
                .isEmpty();
    }
}
