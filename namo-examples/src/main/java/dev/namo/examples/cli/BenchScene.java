package dev.namo.examples.cli;

import dev.namo.api.Problem;
import dev.namo.io.BadFileException;
import dev.namo.io.PushWorldFile;
import dev.namo.io.SokobanLevel;
import dev.namo.io.TeamFile;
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
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem of a benchmark. Each planner loads it anew, so that none gains by what another has prepared.
 *
 * @param seed that of a generator, or the one that takes the place of a file's own
 */
record BenchScene(String name, OptionalLong seed, Source source) {
    private static final Pattern GENERATOR = Pattern.compile("(rooms|boxes|rearrange)(?::(\\d{1,9}))?");

    interface Source {
        /** Reads the problem, and reports each warning and each other file that it reads, such as a map. */
        BenchProblem load(Consumer<String> warnings, Consumer<Path> parts) throws BadFileException;
    }

    private BenchScene(String name, Source source) {
        this(name, OptionalLong.empty(), source);
    }

    /**
     * The problems in a file.
     *
     * @param agents the sizes of the teams that a Moving AI scenario or a drawing is read as
     * @param diagonals whether those teams may walk diagonally, if the file lets them
     * @param levels which of a Sokoban file's, if not all
     */
    static List<BenchScene> in(Path file, List<Integer> agents, boolean diagonals, @Nullable Range levels) {
        String name = file.toString();
        if (name.matches("(?is).*\\.(xsb|sok|txt)")) {
            return levelsOf(file, levels)
                    .mapToObj(level -> new BenchScene(
                            name + ":" + level,
                            (warnings, parts) -> new BenchProblem.Single(
                                    SokobanLevel.read(file, level).onTiles())))
                    .toList();
        }
        if (name.matches("(?is).*\\.pwp")) {
            return List.of(
                    new BenchScene(name, (warnings, parts) -> new BenchProblem.Puzzle(PushWorldFile.read(file))));
        }
        if (name.matches("(?is).*\\.(scen|svg)") && !agents.isEmpty()) {
            return agents.stream()
                    .distinct()
                    .map(count -> new BenchScene(name + ":" + count, team(file, count, diagonals)))
                    .toList();
        }
        return List.of(new BenchScene(name, scene(file)));
    }

    /** A file with none of the levels gets one run, which then says what is wrong with it. */
    private static IntStream levelsOf(Path file, @Nullable Range wanted) {
        int first = wanted == null ? 1 : (int) Math.min(Integer.MAX_VALUE, wanted.first());
        try {
            long last = Math.min(SokobanLevel.count(file), wanted == null ? Long.MAX_VALUE : wanted.last());
            return IntStream.rangeClosed(first, (int) Math.max(first, last));
        } catch (BadFileException e) {
            return IntStream.of(first);
        }
    }

    private static Source team(Path file, int agents, boolean diagonals) {
        return (warnings, parts) -> {
            TeamFile.Contents read = TeamFile.readAny(file, OptionalInt.of(agents), warnings, parts);
            if (!diagonals) {
                read = AnySceneCommand.withoutDiagonals(read.team().orElseThrow());
            }
            return new BenchProblem.Team(read.team().orElseThrow());
        };
    }

    private static Source scene(Path file) {
        return (warnings, parts) -> {
            TeamFile.Contents read = TeamFile.readAny(file, OptionalInt.empty(), warnings, parts);
            return read.team().isPresent()
                    ? new BenchProblem.Team(read.team().get())
                    : new BenchProblem.Single(read.problem());
        };
    }

    BenchScene withSeed(long value) {
        return new BenchScene(name, OptionalLong.of(value), source);
    }

    /** The seed of its angle, which does not depend on the folder that it is in. */
    long turningSeed() {
        String own = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return ((long) own.hashCode() << Integer.SIZE) + seed.orElse(0);
    }

    /** The further files that it is read from. They are not known if it cannot be read. */
    Optional<List<Path>> parts() {
        List<Path> parts = new ArrayList<>();
        try {
            source.load(warning -> {}, parts::add);
            return Optional.of(parts);
        } catch (BadFileException e) {
            return Optional.empty();
        }
    }

    /** A file itself, or the scenes in and below a folder, in the order of their names. */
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
                    .filter(file -> file.toString().matches("(?is).*\\.(json|svg|scen|xsb|sok|pwp)"))
                    .map(file -> path.resolve(path.resolve(".").relativize(file)))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new IOException(
                        path + ": has no scene, as no file in it ends in .json, .svg, .scen, .xsb, .sok or .pwp");
            }
            return files;
        } catch (UncheckedIOException | FileSystemException e) {
            throw new IOException(path + ": cannot be listed: " + e.getMessage(), e);
        }
    }

    /** The problems of a generator, such as {@code rooms:4}. */
    static List<BenchScene> generated(String generator, Range seeds) {
        LongFunction<Problem> problems = generator(generator);
        return seeds.all()
                .mapToObj(seed -> new BenchScene(
                        generator + "#" + seed,
                        OptionalLong.of(seed),
                        (warnings, parts) -> new BenchProblem.Single(problems.apply(seed))))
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
}
