package dev.namo.examples.bench;

import dev.namo.api.Problem;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Queries that need no move. One operation is all the trips of some {@link Scenarios}. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class PathBenchmark {
    /** What {@link Scenarios} calls them. */
    @Param(Scenarios.GENERATED)
    public String scene;

    private List<Problem> problems;
    private List<DoubleSupplier> plainPaths;

    /** Reads or generates the trips. */
    @Setup
    public void load() throws IOException {
        Scenarios scenarios = Scenarios.named(scene);
        problems = scenarios.problems();
        plainPaths = scenarios.plainPaths();
    }

    /** Validation included. */
    @Benchmark
    public double auto() {
        double length = 0;
        for (Problem problem : problems) {
            length += QueryBenchmark.plan(problem).length();
        }
        return length;
    }

    /** On the map's own cells. */
    @Benchmark
    public double gdxAi() {
        double length = 0;
        for (DoubleSupplier query : plainPaths) {
            length += query.getAsDouble();
        }
        return length;
    }
}
