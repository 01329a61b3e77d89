package dev.namo.io.tiled;

import dev.namo.io.file.InputFile;
import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.tree.DataNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and reads the definitions of a map's classes. The map itself does not say where they are. */
final class ClassFiles {
    private static final String PROJECT = "tiled-project";
    private static final String OBJECT_TYPES = "objecttypes.xml";

    private ClassFiles() {}

    /** Those of the nearest project beside or above a map, and then those of the nearest {@code objecttypes.xml}. */
    static List<DataNode> near(Path map, Reading reading) {
        List<Path> folders = foldersAbove(map);
        Optional<Path> project = folders.stream()
                .flatMap(folder -> projectIn(folder, map, reading).stream())
                .findFirst();
        Optional<Path> objectTypes = folders.stream()
                .map(folder -> folder.resolve(OBJECT_TYPES))
                .filter(Files::isRegularFile)
                .findFirst();
        List<DataNode> definitions = new ArrayList<>();
        for (Path file : Stream.concat(project.stream(), objectTypes.stream()).toList()) {
            reading.files().accept(file);
            definitions.addAll(read(file, reading));
        }
        return definitions;
    }

    /** Those of a project, or of a file of object types or exported types. */
    static List<DataNode> read(Path file, Reading reading) {
        DataNode root = TiledFile.parse(file, "objecttypes");
        List<DataNode> definitions = new ArrayList<>(definitions(root));
        // Before Tiled 1.9, a project kept the classes of its objects in a file of their own.
        String name = root.kind() == DataNode.Kind.OBJECT ? Values.text(root, "objectTypesFile") : "";
        if (!name.isEmpty()) {
            Place place = root.get("objectTypesFile").place();
            reading.find(place, name)
                    .ifPresentOrElse(
                            other -> definitions.addAll(definitions(TiledFile.parse(other, "objecttypes"))),
                            () -> reading.warn(
                                    place, Place.quote(name) + " is not found, so its classes have no defaults"));
        }
        return definitions;
    }

    private static List<DataNode> definitions(DataNode root) {
        return root.kind() == DataNode.Kind.ARRAY ? root.items() : root.items("propertyTypes");
    }

    private static List<Path> foldersAbove(Path map) {
        List<Path> folders = new ArrayList<>();
        for (Path folder = map.toAbsolutePath().normalize().getParent(); folder != null; folder = folder.getParent()) {
            folders.add(folder);
        }
        return folders;
    }

    private static Optional<Path> projectIn(Path folder, Path map, Reading reading) {
        List<Path> projects;
        try (Stream<Path> files = Files.list(folder)) {
            projects = files.filter(file -> InputFile.extension(file).equals(PROJECT))
                    // macOS leaves a hidden twin of each file on a disk of another system.
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("._"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            // A folder far above the map may be closed to its user.
            return Optional.empty();
        }
        if (projects.size() > 1) {
            reading.warn(
                    Place.of(map),
                    "has " + projects.size() + " projects near it, and takes its classes from " + projects.get(0)
                            + "; name another under \"classes\"");
        }
        return projects.stream().findFirst();
    }
}
