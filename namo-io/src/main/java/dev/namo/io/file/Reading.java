package dev.namo.io.file;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The listeners of one reading, which may span several files.
 *
 * @param warnings takes a line for each thing that was left out or may not be what was meant
 * @param files takes each file that another one names
 */
public record Reading(Consumer<String> warnings, Consumer<Path> files) {
    public static Reading of(Consumer<String> warnings) {
        return new Reading(warnings, file -> {});
    }

    public void warn(Place place, String remark) {
        warnings.accept(place.say(remark));
    }

    /** The file that another one names, relative to itself and with either kind of slash. */
    public Path follow(Place place, String name) {
        return find(place, name).orElseThrow(() -> notFound(place, name));
    }

    /** The refusal for a name that leads to no file. */
    public static Refusal notFound(Place place, String name) {
        return place.refuse(Place.quote(name) + " is not found: there is no file "
                + place.file().resolveSibling(name));
    }

    /** As {@link #follow}, if there is such a file. */
    public Optional<Path> find(Place place, String name) {
        try {
            Optional<Path> file = Stream.of(name, name.replace('\\', '/'))
                    .map(place.file()::resolveSibling)
                    .filter(Files::isRegularFile)
                    .findFirst();
            file.ifPresent(files);
            return file;
        } catch (InvalidPathException e) {
            throw place.refuse(Place.quote(name) + " is no file name on this system, or in its locale");
        }
    }
}
