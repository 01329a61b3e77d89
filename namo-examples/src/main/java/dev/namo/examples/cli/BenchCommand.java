package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.io.BadFileException;
import dev.namo.io.file.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Runs planners over scenes, validates every plan, and prints a table.",
        sortOptions = false)
final class BenchCommand extends Subcommand {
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

    @Option(names = "--seeds", paramLabel = "FIRST-LAST", description = "The generators' seeds. Default: 1-10.")
    @Nullable
    String seeds;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time for each run. Default: 10.")
    double timeout = 10;

    @Mixin
    MemoryOption memory = new MemoryOption();

    @Option(names = "--expansions", paramLabel = "N", description = "Expansions for each run. Default: no limit.")
    long expansions = Long.MAX_VALUE;

    @Option(names = "--improve", description = "Spends the whole budget of each run on a cheaper plan.")
    boolean improve;

    @Option(names = "--repeat", paramLabel = "N", description = "Solves N times; reports the later half's median time.")
    int repeat = 1;

    @Option(names = "--csv", paramLabel = "FILE", description = "Writes a row for each scene and planner.")
    @Nullable
    Path csvFile;

    @Option(names = "--svg", paramLabel = "FILE", description = "Plots the problems solved against time.")
    @Nullable
    Path svgFile;

    @Override
    public Integer call() throws IOException {
        Budget budget = memory.limit(budget(timeout), this).withExpansions(expansions);
        checkRepeat(repeat);
        List<Planner> planners = plannerNames.stream()
                .distinct()
                .map(name -> planner(name, improve))
                .toList();
        if (planners.isEmpty()) {
            throw misuse("--planner needs a name");
        }
        List<BenchRun> runs = run(scenes(), planners, budget);
        BenchReport report = new BenchReport(runs);
        report.print(out());
        if (csvFile != null) {
            report.writeCsv(csvFile);
        }
        if (svgFile != null) {
            report.plot().write(svgFile);
        }
        if (runs.stream().anyMatch(BenchRun::isFault)) {
            return Main.NO_PLAN;
        }
        return runs.stream().anyMatch(run -> run.status().equals(BenchRun.BAD_SCENE)) ? Main.BAD_INPUT : Main.DONE;
    }

    private List<BenchScene> scenes() throws IOException {
        if (paths.isEmpty() && generators.isEmpty()) {
            throw misuse("bench needs a scene, a folder or --generate");
        }
        if (seeds != null && generators.isEmpty()) {
            throw misuse("--seeds are for a generator, so they need --generate");
        }
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            files.addAll(BenchScene.filesAt(path));
        }
        checkOutputs("--csv", csvFile, svgFile);
        if (csvFile != null || svgFile != null) {
            for (Path file : files) {
                protectPartsOf(file);
            }
        }
        List<BenchScene> scenes = new ArrayList<>();
        files.forEach(file -> scenes.add(BenchScene.of(file)));
        generators.forEach(
                kind -> scenes.addAll(BenchScene.generated(kind, Objects.requireNonNullElse(seeds, "1-10"))));
        return scenes;
    }

    /** A scene that cannot be read may be made from any file, so then only an earlier report is replaced. */
    private void protectPartsOf(Path scene) throws IOException {
        Optional<List<Path>> parts = BenchScene.partsOf(scene);
        protect(scene, parts.orElse(List.of()));
        if (parts.isPresent()) {
            return;
        }
        for (Path output : outputs()) {
            Path file = OutputFile.destination(output);
            if (Files.isRegularFile(file) && Files.size(file) > 0 && !BenchReport.isWrittenIn(file)) {
                throw misuse("the output would replace " + output + ", which is no report of bench, and may be part of "
                        + scene + ", which cannot be read");
            }
        }
    }

    private List<BenchRun> run(List<BenchScene> scenes, List<Planner> planners, Budget budget) {
        ProgressLine progress =
                new ProgressLine(err().writer(), ProgressLine.hasTerminal(), (long) scenes.size() * planners.size());
        List<BenchRun> runs = new ArrayList<>();
        for (BenchScene scene : scenes) {
            // Each planner's reading of a scene has the same complaints.
            Set<String> said = new HashSet<>();
            Consumer<String> say = line -> {
                if (said.add(line)) {
                    progress.clear();
                    err().println(line);
                }
            };
            for (Planner planner : planners) {
                progress.begin(planner.name() + " on " + scene.name());
                runs.add(run(scene, planner, budget, say));
            }
        }
        progress.clear();
        return runs;
    }

    private BenchRun run(BenchScene scene, Planner planner, Budget budget, Consumer<String> say) {
        try {
            Problem problem = scene.source().load(warning -> say.accept("warning: " + warning));
            BenchRun run = BenchRun.of(scene, planner, problem, budget, repeat);
            if (run.isFault()) {
                say.accept(
                        "error: " + run.planner() + " on " + scene.name() + ": " + run.status() + ": " + run.reason());
            }
            return run;
        } catch (BadFileException e) {
            say.accept("error: " + e.getMessage());
            return BenchRun.failed(scene, planner, BenchRun.BAD_SCENE, e.getMessage());
        }
    }
}
