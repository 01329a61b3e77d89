package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.io.SceneFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a scene. */
@SuppressWarnings("NullAway.Init") // picocli sets the field.
abstract class SceneCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "SCENE", description = "Scene JSON or a NAMOSIM SVG.")
    Path scene;

    /** Reads a scene, and reports each warning and each other file that it reads, such as a map. */
    interface Reader<T> {
        T read(Path file, Consumer<String> warnings, Consumer<Path> files) throws IOException;
    }

    final Problem readScene() throws IOException {
        return read(SceneFile::read);
    }

    final <T> T read(Reader<T> reader) throws IOException {
        List<String> warnings = new ArrayList<>();
        List<Path> parts = new ArrayList<>();
        T contents = reader.read(scene, warnings::add, parts::add);
        protect(scene, parts);
        // Warnings wait until the scene is read, so that a bad file gets its one line and no more.
        warnings.forEach(this::warn);
        return contents;
    }
}
