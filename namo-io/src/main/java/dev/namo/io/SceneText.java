package dev.namo.io;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Problem;
import dev.namo.api.team.TeamProblem;
import dev.namo.io.file.Place;
import dev.namo.io.tree.JsonInput;
import dev.namo.io.tree.JsonOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * Reads and writes scene JSON in a string, as it comes from a game's assets or a web page. No file is touched, so a
 * scene with a map, a Tiled map or a mask is refused. Of this module, only this class compiles through TeaVM.
 */
public final class SceneText {
    private SceneText() {}

    /**
     * Reads a scene for one robot or a team. A robot that starts inside something is refused.
     *
     * @param name what messages call the text, in place of a file's name
     */
    public static TeamFile.Contents read(String json, String name) throws BadFileException {
        Path file = Path.of(name);
        return BadFileException.guard(() -> {
            if (json.isBlank()) {
                throw Place.of(file).refuse("is empty");
            }
            if (SceneFile.isDrawing(json)) {
                throw Place.of(file).refuse("is XML, such as a NAMOSIM drawing or a Tiled map, and not scene JSON");
            }
            return TeamFile.contents(JsonInput.parse(json, file), new LinkedFiles.None());
        });
    }

    /**
     * The text that {@link SceneFile#write} would write.
     *
     * @throws IllegalArgumentException if that would refuse the problem, or its world has a map
     */
    public static String of(Problem problem) {
        try {
            return JsonOutput.text(SceneWriter.document(problem, SceneText::refuse));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same for a team. */
    public static String of(TeamProblem team) {
        try {
            return JsonOutput.text(TeamJson.document(team, SceneText::refuse));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String refuse(OccupancyMap map) {
        throw new IllegalArgumentException("a map needs files of its own; write the scene with SceneFile or TeamFile");
    }
}
