package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.io.SceneFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command whose first argument is a scene. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class SceneCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SCENE", description = "Scene JSON or a NAMOSIM SVG.")
    Path scene;

    @Spec
    CommandSpec spec;

    /** Warnings wait until the scene is read, so that a bad file gets its one line and no more. */
    final Problem readScene() throws IOException {
        List<String> warnings = new ArrayList<>();
        Problem problem = SceneFile.read(scene, warnings::add);
        warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        return problem;
    }

    /**
     * Refuses outputs that would replace each other, or the scene: a NAMOSIM scene is an SVG too, and easily given
     * twice.
     */
    final void checkOutputs(String option, @Nullable Path file, @Nullable Path svg) throws IOException {
        if (isSame(file, scene) || isSame(svg, scene)) {
            throw misuse("the output would replace the scene " + scene);
        }
        if (isSame(file, svg)) {
            throw misuse(option + " and --svg both name " + file);
        }
    }

    private static boolean isSame(@Nullable Path a, @Nullable Path b) throws IOException {
        if (a == null || b == null) {
            return false;
        }
        if (Files.exists(a) && Files.exists(b)) {
            return Files.isRegularFile(a) && Files.isSameFile(a, b);
        }
        return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
