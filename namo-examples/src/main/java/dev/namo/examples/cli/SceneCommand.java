package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.io.BadFileException;
import dev.namo.io.SceneFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a scene. */
@SuppressWarnings("NullAway.Init") // picocli sets the field.
abstract class SceneCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "SCENE", description = "Scene JSON or a NAMOSIM SVG.")
    Path scene;

    final Problem readScene() throws BadFileException {
        List<String> warnings = new ArrayList<>();
        Problem problem = SceneFile.read(scene, warnings::add);
        // Warnings wait until the scene is read, so that a bad file gets its one line and no more.
        warnings.forEach(this::warn);
        return problem;
    }

    final void checkOutputs(String option, @Nullable Path file, @Nullable Path svg) throws IOException {
        checkOutputs(List.of(scene), option, file, svg);
    }
}
