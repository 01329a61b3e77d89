package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.io.SceneFile;
import dev.namo.io.TeamFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Writes any scene that can be read as scene JSON.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class ConvertCommand extends AnySceneCommand {
    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The JSON. A map is saved beside it.")
    Path target;

    @Override
    public Integer call() throws IOException {
        if (target.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw misuse("convert writes JSON, not the drawing " + target + " (plan --svg draws)");
        }
        checkOutputs("--out", target, null);
        TeamFile.Contents read = readAnyScene();
        Problem problem = read.problem();
        if (read.team().isPresent()) {
            TeamFile.write(target, read.team().get());
        } else {
            SceneFile.write(target, problem);
        }
        out().println("wrote " + target + ": " + problem.world().movables().size() + " movable and "
                + problem.world().fixed().obstacles().size() + " fixed obstacles"
                + problem.world()
                        .fixed()
                        .map()
                        .map(map -> ", and a map of " + map)
                        .orElse(""));
        return Main.DONE;
    }
}
