package dev.namo.io;

import dev.namo.api.Problem;
import dev.namo.io.file.InputFile;
import dev.namo.io.file.OutputFile;
import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.namosim.Scenario;
import dev.namo.io.tree.JsonInput;
import dev.namo.io.tree.JsonOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a problem from scene JSON or a NAMOSIM drawing, told apart by their content, and writes it as scene JSON. */
public final class SceneFile {
    private static final Set<String> MAPS = Set.of("yaml", "yml", "map", "pgm", "ppm", "png", "bmp", "jpg", "jpeg");

    static final String BARE_TILED_MAP = "is a Tiled map, with no robot or goal; name it under \"tiled\" in a scene";

    private SceneFile() {}

    /** Reads a problem, and drops any warnings. */
    public static Problem read(Path file) throws BadFileException {
        return read(file, warning -> {});
    }

    /**
     * Reads a problem, and hands {@code warnings} one line for each thing that was left out or may not be what was
     * meant. A robot that starts inside something is refused.
     */
    public static Problem read(Path file, Consumer<String> warnings) throws BadFileException {
        return read(file, warnings, other -> {});
    }

    /** Reads a problem, and also hands {@code files} each further file that it is made from, such as a map's image. */
    public static Problem read(Path file, Consumer<String> warnings, Consumer<Path> files) throws BadFileException {
        return BadFileException.guard(() -> parse(text(file), file, new Reading(warnings, files)));
    }

    static String text(Path file) {
        if (MAPS.contains(InputFile.extension(file))) {
            throw Place.of(file).refuse("is a map, with no robot or goal; name it under \"map\" in a scene");
        }
        if (InputFile.extension(file).equals("tmx")) {
            throw Place.of(file).refuse(BARE_TILED_MAP);
        }
        return InputFile.text(file);
    }

    static boolean isScenario(Path file) {
        return InputFile.extension(file).equals("scen");
    }

    static boolean isDrawing(String text) {
        return text.stripLeading().startsWith("<");
    }

    static Problem parse(String text, Path file, Reading reading) {
        if (isScenario(file)) {
            throw Place.of(file).refuse("is a Moving AI scenario, which is read as a team; give the number of agents");
        }
        return isDrawing(text)
                ? Scenario.read(text, file, reading.warnings())
                : SceneReader.read(JsonInput.parse(text, file), new LinkedFiles.OnDisk(reading));
    }

    /**
     * Writes a problem so that it reads back with equal values. A file is written whole or not at all, and missing
     * folders are made. A map goes beside {@code office.json} as {@code office-map.yaml} and {@code office-map.pgm},
     * with a number added if other files have those names.
     *
     * @throws IllegalArgumentException if the problem has a placement cost, an objective or an action space
     *     that the format has no name for; nothing is written then
     */
    public static void write(Path file, Problem problem) throws IOException {
        OutputFile.write(file, JsonOutput.bytes(SceneWriter.document(problem, SceneWriter.MapSaver.beside(file))));
    }
}
