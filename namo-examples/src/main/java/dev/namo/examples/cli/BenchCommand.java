package dev.namo.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.namo.api.Budget;
import dev.namo.api.Planner;
import dev.namo.io.file.OutputFile;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Runs planners over scenes, validates every plan, and prints a table.",
        sortOptions = false)
final class BenchCommand extends Subcommand {
    /** The bytes at the start of a report, in which the header or the title lies. */
    private static final int HEAD = 2048;

    @Parameters(paramLabel = "PATH", description = "Scenes, and folders to search for them.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--planner",
            paramLabel = "NAME",
            split = ",",
            completionCandidates = PlanCommand.Names.class,
            description = "Any of ${COMPLETION-CANDIDATES}. Default: auto.")
    List<String> plannerNames = List.of("auto");

    @Option(
            names = "--generate",
            paramLabel = "KIND[:SIZE]",
            description = "Adds generated problems: rooms, boxes or rearrange. May be given again.")
    List<String> generators = new ArrayList<>();

    @Option(
            names = "--seeds",
            paramLabel = "FIRST-LAST",
            description = "Runs each scene with these seeds. Default: a file's own, and 1-10 for generators.")
    @Nullable
    String seeds;

    @Option(names = "--turn", description = "Turns and shifts each scene at random, by its name and seed.")
    boolean turn;

    @Option(
            names = "--agents",
            paramLabel = "N",
            split = ",",
            description = "Reads .scen and .svg files as teams of N.")
    List<Integer> agents = new ArrayList<>();

    @Option(
            names = "--no-diagonals",
            description = "Keeps the --agents to four directions, as the MAPF benchmark does.")
    boolean noDiagonals;

    @Option(names = "--levels", paramLabel = "FIRST-LAST", description = "The levels of Sokoban files. Default: all.")
    @Nullable
    String levels;

    @Mixin
    ProviderOptions providers = new ProviderOptions();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time for each run. Default: 10.")
    double timeout = 10;

    @Mixin
    MemoryOption memory = new MemoryOption();

    @Option(names = "--expansions", paramLabel = "N", description = "Expansions for each run. Default: no limit.")
    long expansions = Long.MAX_VALUE;

    @Option(names = "--improve", description = "Spends the whole budget of each run on a cheaper plan.")
    boolean improve;

    @Option(
            names = "--anytime",
            description = "Records each better plan, to plot cost against time. --improve does too.")
    boolean anytime;

    @Option(names = "--jobs", paramLabel = "N", description = "Makes N runs at a time. Default: 1.")
    int jobs = 1;

    @Option(names = "--shard", paramLabel = "K/N", description = "Runs only the Kth of N parts of the sweep.")
    String shard = "1/1";

    @Option(names = "--resume", description = "Keeps the rows that --csv has, and makes the other runs.")
    boolean resume;

    @Option(names = "--merge", description = "Runs nothing, and reports on the CSV files of a sweep's shards.")
    boolean merge;

    @Option(names = "--repeat", paramLabel = "N", description = "Solves N times; reports the later half's median time.")
    int repeat = 1;

    @Option(names = "--csv", paramLabel = "FILE", description = "Writes a row for each run as it finishes.")
    @Nullable
    Path csvFile;

    @Option(names = "--svg", paramLabel = "FILE", description = "Plots the problems solved against time.")
    @Nullable
    Path svgFile;

    @Override
    public Integer call() throws IOException, InterruptedException {
        checkOutputs("--csv", csvFile, svgFile);
        List<BenchRun> runs = merge ? merged() : run();
        BenchReport report = new BenchReport(runs);
        report.print(out());
        if (csvFile != null) {
            BenchCsv.write(csvFile, runs);
        }
        if (svgFile != null) {
            report.plot().write(svgFile);
        }
        if (runs.stream().anyMatch(BenchRun::isFault)) {
            return Main.NO_PLAN;
        }
        return runs.stream().anyMatch(run -> run.status().equals(BenchRun.BAD_SCENE)) ? Main.BAD_INPUT : Main.DONE;
    }

    private List<BenchRun> merged() throws IOException {
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            if (!List.of("--merge", "--csv", "--svg").contains(option.longestName())) {
                throw misuse("--merge runs nothing, so it does not go with " + option.longestName());
            }
        }
        for (Path file : paths) {
            if (isSame(file, csvFile) || isSame(file, svgFile)) {
                throw misuse("the output would replace the shard " + file);
            }
        }
        return BenchCsv.merge(paths);
    }

    private List<BenchRun> run() throws IOException, InterruptedException {
        if (jobs < 1) {
            throw misuse("--jobs must be at least 1, but is " + jobs);
        }
        if (agents.stream().anyMatch(count -> count < 1)) {
            throw misuse("--agents must be at least 1");
        }
        if (noDiagonals && agents.isEmpty()) {
            throw misuse("--no-diagonals is for the agents of a .scen file, so it needs --agents");
        }
        BenchSweep sweep = sweep();
        List<Integer> wanted = sweep.runsOf(BenchSweep.Shard.parse(shard));
        List<BenchRun> earlier = resume ? earlier(sweep) : List.of();
        Set<Integer> done = earlier.stream().map(BenchRun::index).collect(Collectors.toSet());
        List<Integer> left = wanted.stream().filter(run -> !done.contains(run)).toList();
        BenchLog log = new BenchLog(err(), csvFile, earlier, left.size());
        sweep.run(left, jobs, log);
        return log.finish();
    }

    private List<BenchRun> earlier(BenchSweep sweep) throws IOException {
        if (csvFile == null) {
            throw misuse("--resume goes on from the rows in a file, so it needs --csv");
        }
        List<BenchRun> runs = Files.exists(csvFile) && Files.size(csvFile) > 0 ? BenchCsv.read(csvFile) : List.of();
        if (runs.stream().anyMatch(run -> !run.text(BenchColumn.SWEEP).equals(sweep.id()))) {
            throw misuse(csvFile + " is of another sweep, with other scenes or options, and cannot be resumed");
        }
        return runs;
    }

    private BenchSweep sweep() throws IOException {
        Budget budget = memory.limit(budget(timeout), this).withExpansions(expansions);
        checkRepeat(repeat);
        providers.check();
        plannerNames.forEach(name -> planner(name, improve));
        List<Planner> planners =
                plannerNames.stream().distinct().map(Planners::named).toList();
        if (planners.isEmpty()) {
            throw misuse("--planner needs a name");
        }
        if (paths.isEmpty() && generators.isEmpty()) {
            throw misuse("bench needs a scene, a folder or --generate");
        }
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            files.addAll(BenchScene.filesAt(path));
        }
        BenchTrial trial = new BenchTrial(budget, repeat, improve, anytime || improve);
        return new BenchSweep(id(files), scenes(files), planners, trial, providers, turn);
    }

    /** A checksum of the scenes' files and of the options that bear on a row. */
    private String id(Set<Path> files) throws IOException {
        List<?> options = Arrays.asList(
                files,
                plannerNames,
                generators,
                seeds,
                turn,
                agents,
                noDiagonals,
                levels,
                providers,
                timeout,
                memory.megabytes,
                expansions,
                improve,
                anytime,
                repeat);
        CRC32 sum = new CRC32();
        sum.update(options.toString().getBytes(UTF_8));
        for (Path file : files) {
            if (Files.isRegularFile(file) && Files.isReadable(file)) {
                try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return String.format(Locale.ROOT, "s%08x", sum.getValue());
    }

    private List<BenchScene> scenes(Set<Path> files) throws IOException {
        Range given = seeds == null ? null : Range.parse("--seeds", seeds);
        Range numbers = levels == null ? null : Range.parse("--levels", levels);
        List<BenchScene> scenes = new ArrayList<>();
        for (Path file : files) {
            List<BenchScene> own = BenchScene.in(file, agents, !noDiagonals, numbers);
            if (!outputs().isEmpty()) {
                protectPartsOf(file, own.get(0).parts());
            }
            for (BenchScene scene : own) {
                scenes.addAll(
                        given == null
                                ? List.of(scene)
                                : given.all().mapToObj(scene::withSeed).toList());
            }
        }
        for (String kind : new LinkedHashSet<>(generators)) {
            scenes.addAll(BenchScene.generated(kind, Objects.requireNonNullElse(given, new Range(1, 10))));
        }
        return scenes;
    }

    /** A scene that cannot be read may be made from any file, so then only an earlier report is replaced. */
    private void protectPartsOf(Path scene, Optional<List<Path>> parts) throws IOException {
        protect(scene, parts.orElse(List.of()));
        if (parts.isPresent()) {
            return;
        }
        for (Path output : outputs()) {
            Path file = OutputFile.destination(output);
            if (Files.isRegularFile(file) && Files.size(file) > 0 && !isReport(file)) {
                throw misuse("the output would replace " + output + ", which is no report of bench, and may be part of "
                        + scene + ", which cannot be read");
            }
        }
    }

    private static boolean isReport(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(HEAD), UTF_8);
            return head.startsWith(BenchCsv.FIRST_COLUMNS) || head.contains("<title>" + BenchChart.TITLE + "</title>");
        }
    }
}
