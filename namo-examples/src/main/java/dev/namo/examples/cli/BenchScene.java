package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.io.BadFileException;
import dev.namo.io.SceneFile;
import dev.namo.planners.generate.BoxFieldGenerator;
import dev.namo.planners.generate.Lp1Generator;
import dev.namo.planners.generate.RearrangementGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A problem of a benchmark. Each planner loads it anew, so that none gains by what another has prepared. */
record BenchScene(String name, Source source) {
    private static final Pattern GENERATOR = Pattern.compile("(rooms|boxes|rearrange)(?::(\\d{1,9}))?");
    private static final Pattern SEEDS = Pattern.compile("(\\d{1,18})(?:-(\\d{1,18}))?");
    private static final int MOST_SEEDS = 100_000;

    interface Source {
        Problem load(Consumer<String> warnings) throws BadFileException;
    }

    static BenchScene of(Path file) {
        return new BenchScene(file.toString(), warnings -> SceneFile.read(file, warnings));
    }

    /** The further files that a scene is read from. They are not known if it cannot be read. */
    static Optional<List<Path>> partsOf(Path file) {
        List<Path> parts = new ArrayList<>();
        try {
            SceneFile.read(file, warning -> {}, parts::add);
            return Optional.of(parts);
        } catch (BadFileException e) {
            return Optional.empty();
        }
    }

    /** A file itself, or the JSON and SVG files in and below a folder, in the order of their names. */
    static List<Path> filesAt(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new IOException(path + ": there is no such file or folder");
        }
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        // The dot takes the walk into a folder that is a link.
        try (Stream<Path> all = Files.walk(path.resolve("."))) {
            List<Path> files = all.filter(file -> !Files.isDirectory(file))
                    .filter(file -> file.toString().matches("(?is).*\\.(json|svg)"))
                    .map(file -> path.resolve(path.resolve(".").relativize(file)))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new IOException(path + ": has no scene, as no file in it ends in .json or .svg");
            }
            return files;
        } catch (UncheckedIOException | FileSystemException e) {
            throw new IOException(path + ": cannot be listed: " + e.getMessage(), e);
        }
    }

    /** The problems of a generator, such as {@code rooms:4}, for a range of seeds, such as {@code 1-20}. */
    static List<BenchScene> generated(String generator, String seeds) {
        LongFunction<Problem> problems = generator(generator);
        return seeds(seeds)
                .mapToObj(seed -> new BenchScene(generator + "#" + seed, warnings -> problems.apply(seed)))
                .toList();
    }

    private static LongFunction<Problem> generator(String text) {
        Matcher parts = GENERATOR.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("--generate must be rooms, boxes or rearrange, perhaps with a size as in"
                    + " rooms:4, but is \"" + text + "\"");
        }
        IntUnaryOperator size = usual -> parts.group(2) == null ? usual : Integer.parseInt(parts.group(2));
        return switch (parts.group(1)) {
            case "rooms" -> {
                Lp1Generator floors = new Lp1Generator().withRooms(size.applyAsInt(3), size.applyAsInt(3));
                yield seed -> floors.generate(seed).problem();
            }
            case "boxes" -> new BoxFieldGenerator(size.applyAsInt(20))::generate;
            default -> {
                RearrangementGenerator mazes = new RearrangementGenerator().withObjects(size.applyAsInt(5));
                yield seed -> mazes.generate(seed).problem();
            }
        };
    }

    private static LongStream seeds(String text) {
        Matcher range = SEEDS.matcher(text);
        if (range.matches()) {
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (first <= last && last - first < MOST_SEEDS) {
                return LongStream.rangeClosed(first, last);
            }
        }
        throw new IllegalArgumentException("--seeds must be a seed, or a rising range of at most " + MOST_SEEDS
                + " as in 1-20, but is \"" + text + "\"");
    }
}
