package dev.namo.examples.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a sweep's progress, and collects each run's row. If there is a CSV file, each row is appended at once. */
final class BenchLog implements BenchSweep.Listener {
    private final LinePrinter err;
    private final ProgressLine progress;
    private final @Nullable Path file;
    private final List<BenchRun> runs;

    /** Each planner's reading of a scene has the same complaints. */
    private final Set<List<String>> said = new HashSet<>();

    /** A log with some rows from before, and some runs to come. A device or a pipe gets the rows only at the end. */
    BenchLog(LinePrinter err, @Nullable Path file, List<BenchRun> earlier, int toCome) throws IOException {
        this.err = err;
        this.progress = new ProgressLine(err.writer(), ProgressLine.hasTerminal(), toCome);
        this.file = file == null || (Files.exists(file) && !Files.isRegularFile(file)) ? null : file;
        this.runs = new ArrayList<>(earlier);
        if (this.file != null) {
            BenchCsv.write(this.file, earlier);
        }
    }

    @Override
    public synchronized void begin(String run) {
        progress.begin(run);
    }

    @Override
    public synchronized void say(BenchScene scene, String line) {
        if (said.add(List.of(scene.name(), line))) {
            progress.clear();
            err.println(line);
        }
    }

    @Override
    public synchronized void end(BenchRun run) throws IOException {
        runs.add(run);
        if (file != null) {
            BenchCsv.append(file, run);
        }
    }

    /** Clears the progress line, and returns all rows in the sweep's order. */
    synchronized List<BenchRun> finish() {
        progress.clear();
        return runs.stream().sorted(Comparator.comparingInt(BenchRun::index)).toList();
    }
}
