package dev.namo.examples.bench;

import dev.namo.io.BadFileException;
import dev.namo.io.SceneFile;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs chases in Box2D, with a crowd and with the usual trick of {@link ShovingChasers}, and prints a table. */
@Command(
        name = "ChaseBenchmark",
        description = "Compares a crowd with A* and shoving, in Box2D. Exits with 1 if the crowd brings fewer chasers"
                + " to the player in any row.")
public final class ChaseBenchmark implements Callable<Integer> {
    /** The crowd was developed on smaller seeds. */
    private static final int FIRST_SEED = 1000;

    private static final int WARM_UP_CHASERS = 20;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "SCENE", description = "Chase these scenes' goals, in place of the generated houses.")
    private List<Path> scenes = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "N", description = "The runs in a row (default: ${DEFAULT-VALUE}).")
    private int seeds = 20;

    @Option(names = "--chasers", split = ",", paramLabel = "N", description = "A row for each (default: 1,10,50).")
    private List<Integer> counts = List.of(1, 10, 50);

    @Option(names = "--svg", paramLabel = "FOLDER", description = "Draw the first seed of each row there.")
    private @Nullable Path pictures;

    @Option(names = "--cold", description = "Leave out the unmeasured runs that warm the JVM up.")
    private boolean cold;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** A kind of level, with a name for its pictures. */
    private record Levels(String title, String name, LongFunction<ChaseLevel> bySeed) {}

    /** Prints the table, and exits with 1 if the crowd brings fewer than the baseline or with 2 on bad input. */
    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new ChaseBenchmark());
    }

    @Override
    public Integer call() {
        try {
            if (seeds < 1 || counts.stream().anyMatch(count -> count < 1)) {
                throw new IllegalArgumentException("--seeds and --chasers must be at least 1");
            }
            return printTable(levels(), spec.commandLine().getOut());
        } catch (IOException | IllegalArgumentException e) {
            spec.commandLine().getErr().println(e.getMessage());
            return 2;
        }
    }

    private List<Levels> levels() throws BadFileException {
        List<Levels> levels = new ArrayList<>();
        for (Path scene : scenes) {
            String name = String.valueOf(scene.getFileName()).replaceFirst("\\.\\w+$", "");
            try {
                ChaseLevel level = ChaseLevel.of(SceneFile.read(scene));
                levels.add(new Levels(name, name, seed -> level));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(scene + ": " + e.getMessage(), e);
            }
        }
        if (scenes.isEmpty()) {
            for (ChaseHouse house : ChaseHouse.values()) {
                levels.add(new Levels(house.title, house.name().toLowerCase(Locale.ROOT), house::generate));
            }
        }
        return levels;
    }

    private int printTable(List<Levels> all, PrintWriter out) throws IOException {
        if (!cold) {
            warmUp();
        }
        out.println(ChaseRow.HEADER);
        boolean bringsFewer = false;
        for (Levels levels : all) {
            for (int count : counts) {
                ChaseRow row = measure(levels, count);
                out.println(row);
                out.flush();
                bringsFewer |= row.bringsFewer();
            }
        }
        return bringsFewer ? 1 : 0;
    }

    /** As a game would on its loading screen. */
    private static void warmUp() {
        Planners.warmUp(Duration.ofSeconds(1));
        for (ChaseHouse house : ChaseHouse.values()) {
            ChaseRun.of(house.generate(0), WARM_UP_CHASERS, 0, CrowdChasers::new);
        }
    }

    private ChaseRow measure(Levels levels, int count) throws IOException {
        ChaseRow row = new ChaseRow(levels.title(), count);
        for (int seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++) {
            ChaseLevel level = levels.bySeed().apply(seed);
            ChaseRun crowd = ChaseRun.of(level, count, seed, CrowdChasers::new);
            ChaseRun baseline = ChaseRun.of(level, count, seed, ShovingChasers::new);
            row.add(crowd, baseline);
            if (pictures != null && seed == FIRST_SEED) {
                String name = levels.name() + "-" + count;
                ChasePicture.of(level, crowd).write(pictures.resolve(name + "-crowd.svg"));
                ChasePicture.of(level, baseline).write(pictures.resolve(name + "-baseline.svg"));
            }
        }
        return row;
    }
}
