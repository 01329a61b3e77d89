package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.planners.Planners;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Queries on generated levels of tiles, each in its turn, so that the times that JMH samples are those of them all. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class TileBenchmark {
    private static final Budget SLICE = Budget.of(Duration.ofMillis(1));

    /** What {@link TileLevels} calls them. */
    @Param("crates-40x30")
    public String scene;

    private List<Problem> problems;
    private int turn;
    private @Nullable Search search;

    /** Generates the levels. */
    @Setup
    public void generate() {
        problems = TileLevels.named(scene);
    }

    private Problem next() {
        turn = (turn + 1) % problems.size();
        return problems.get(turn);
    }

    /** One call of {@code auto}, validation included. */
    @Benchmark
    public Plan auto() {
        return QueryBenchmark.plan(next());
    }

    /** One slice of a millisecond, in a search that is begun when the last has ended. */
    @Benchmark
    public Optional<Outcome> slice() {
        Search running = search == null ? Planners.auto().start(next()) : search;
        Optional<Outcome> outcome = running.advance(SLICE);
        search = outcome.isPresent() ? null : running;
        return outcome;
    }
}
