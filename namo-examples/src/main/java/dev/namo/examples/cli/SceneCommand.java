package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.io.SceneFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final ParameterException misuse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
