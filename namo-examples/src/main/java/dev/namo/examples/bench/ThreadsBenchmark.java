package dev.namo.examples.bench;

import dev.namo.api.Outcome;
import dev.namo.planners.Planners;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Independent queries on one shared world, on a pool of threads. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ThreadsBenchmark {
    static final int QUERIES = 64;

    /** The size of the pool. */
    @Param("1")
    public int threads;

    private ExecutorService pool;

    /** Starts the pool. */
    @Setup
    public void start() {
        pool = Executors.newFixedThreadPool(threads);
    }

    /** Ends it. */
    @TearDown
    public void stop() {
        pool.shutdown();
    }

    /** Hands the pool some queries, and waits for them all. */
    @Benchmark
    public List<Outcome> queries(QueryBenchmark.Scene scene) {
        return Stream.generate(() -> Planners.auto().planAsync(scene.problem, Scenes.BUDGET, pool))
                .limit(QUERIES)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }
}
