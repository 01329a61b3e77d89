package dev.namo.examples.cli;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.io.Drawing;
import dev.namo.io.PlanFile;
import dev.namo.planners.Planners;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Plans a scene and prints a summary.", sortOptions = false)
final class PlanCommand extends SceneCommand {
    @Option(
            names = "--planner",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
    String plannerName = "auto";

    @Option(names = "--out", paramLabel = "PLAN", description = "Writes plan JSON, whatever the status.")
    @Nullable
    Path planFile;

    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Animates the plan, or draws the scene if there is none.")
    @Nullable
    Path svgFile;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Time for each run. Default: 30.")
    double timeout = 30;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices. Default: the scene's, or 0.")
    @Nullable
    Long seed;

    @Option(names = "--repeat", paramLabel = "N", description = "Plans N times; reports the later half's median time.")
    int repeat = 1;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        Planner planner = Planners.named(plannerName);
        Problem problem =
                seed == null ? readScene() : readScene().toBuilder().seed(seed).build();
        Budget budget = Budget.of(Duration.ofNanos((long) (timeout * 1e9)));
        List<Duration> times = new ArrayList<>();
        Outcome outcome;
        do {
            outcome = planner.plan(problem, budget);
            times.add(outcome.stats().time());
        } while (times.size() < repeat);
        PlanFile last = PlanFile.of(outcome);
        Stats stats = new Stats(
                laterMedian(times), last.stats().expansions(), last.stats().counters());
        if (planFile != null) {
            last.withStats(stats).write(planFile);
        }
        if (svgFile != null) {
            Drawing drawing = Drawing.of(problem);
            (outcome.isSolved() ? drawing.withPlan(outcome.orElseThrow()) : drawing).write(svgFile);
        }
        summarise(outcome, stats);
        return outcome.isSolved() ? Main.DONE : Main.NO_PLAN;
    }

    private void checkOptions() throws IOException {
        if (!(timeout >= 0)) {
            throw misuse("--timeout must be zero or more, but is " + timeout);
        }
        if (repeat < 1) {
            throw misuse("--repeat must be at least 1, but is " + repeat);
        }
        checkOutputs("--out", planFile, svgFile);
    }

    static Duration laterMedian(List<Duration> times) {
        List<Duration> later = times.stream().skip(times.size() / 2).sorted().toList();
        return later.get((later.size() - 1) / 2)
                .plus(later.get(later.size() / 2))
                .dividedBy(2);
    }

    private void summarise(Outcome outcome, Stats stats) {
        out().println(outcome);
        if (outcome.isSolved()) {
            outcome.orElseThrow().steps().forEach(step -> out().println("  " + step));
        }
        out().printf(
                        Locale.ROOT,
                        "planning took %.1f ms%s and %d expansions%n",
                        stats.time().toNanos() / 1e6,
                        repeat > 1 ? " (median of the last " + (repeat - repeat / 2) + " of " + repeat + " runs)" : "",
                        stats.expansions());
    }

    /** The planners' names, asked for only when the help is shown. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Planners.names().iterator();
        }
    }
}
