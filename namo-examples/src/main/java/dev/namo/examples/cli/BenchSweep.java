package dev.namo.examples.cli;

import dev.namo.api.Planner;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.io.BadFileException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Every planner on every scene, numbered in one order however the runs are shared out among machines and threads.
 *
 * @param id what tells its rows from those of a sweep with other scenes or options
 */
record BenchSweep(
        String id,
        List<BenchScene> scenes,
        List<Planner> planners,
        BenchTrial trial,
        ProviderOptions providers,
        boolean turn) {
    /** One of some equal parts of a sweep, counted from 1. */
    record Shard(int number, int count) {
        private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

        static Shard parse(String text) {
            Matcher parts = FORM.matcher(text);
            if (parts.matches()) {
                Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
                if (shard.number >= 1 && shard.number <= shard.count) {
                    return shard;
                }
            }
            throw new IllegalArgumentException("--shard must be K/N with K from 1 to N, but is \"" + text + "\"");
        }
    }

    /** Hears of each run, on the thread that makes it. */
    interface Listener {
        void begin(String run);

        void say(BenchScene scene, String line);

        void end(BenchRun run) throws IOException;
    }

    /** The numbers of a shard's runs. All planners meet a scene in one shard, so their times are from one machine. */
    List<Integer> runsOf(Shard shard) {
        return IntStream.rangeClosed(1, size())
                .filter(run -> (run - 1) / planners.size() % shard.count() == shard.number() - 1)
                .boxed()
                .toList();
    }

    private int size() {
        return scenes.size() * planners.size();
    }

    /** Makes some runs, a number of them at a time. */
    void run(List<Integer> runs, int jobs, Listener listener) throws IOException, InterruptedException {
        if (jobs == 1) {
            for (int run : runs) {
                listener.end(run(run, listener));
            }
            return;
        }
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try {
            CompletionService<BenchRun> finished = new ExecutorCompletionService<>(threads);
            List<Future<BenchRun>> futures = runs.stream()
                    .map(run -> finished.submit(() -> run(run, listener)))
                    .toList();
            for (int left = futures.size(); left > 0; left--) {
                listener.end(finished.take().get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new IllegalStateException(e);
        } finally {
            threads.shutdownNow();
        }
    }

    private BenchRun run(int index, Listener listener) {
        BenchScene scene = scenes.get((index - 1) / planners.size());
        Planner planner = planners.get((index - 1) % planners.size());
        listener.begin(planner.name() + " on " + scene.name());
        BenchRun run = attempt(scene, planner, listener);
        if (run.isFault()) {
            listener.say(
                    scene,
                    "error: " + planner.name() + " on " + scene.name() + ": " + run.status() + ": "
                            + run.text(BenchColumn.REASON));
        }
        return run.with(BenchColumn.SCENE, scene.name())
                .with(
                        BenchColumn.SEED,
                        scene.seed().isPresent() ? Long.toString(scene.seed().getAsLong()) : "")
                .with(BenchColumn.PLANNER, planner.name())
                .with(BenchColumn.RUN, index)
                .with(BenchColumn.RUNS, size())
                .with(BenchColumn.SWEEP, id);
    }

    private BenchRun attempt(BenchScene scene, Planner planner, Listener listener) {
        try {
            BenchProblem problem = scene.source()
                    .load(warning -> listener.say(scene, "warning: " + warning), part -> {})
                    .with(scene.seed(), providers);
            return trial.run(planner, turn ? problem.turned(scene.turningSeed()) : problem);
        } catch (UnsupportedProblemException e) {
            return BenchRun.failed(BenchRun.REFUSED, e.getMessage());
        } catch (BadFileException e) {
            listener.say(scene, "error: " + e.getMessage());
            return BenchRun.failed(BenchRun.BAD_SCENE, e.getMessage());
        }
    }
}
