package dev.namo.examples.bench;

import dev.namo.api.Problem;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.examples.bench.Harness.Figures;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;

/** The tables that the benchmarks fill, each with a row for a scene. */
enum Suite {
    PATHFINDING("NAMO, ms", "gdx-ai, ms", "Ratio", "Allocated, MB") {
        @Override
        double[] measure(Harness harness, String scene) throws IOException {
            Figures theirs = harness.run(QueryBenchmark.class, "gdxAi", scene);
            Figures ours = harness.run(QueryBenchmark.class, "auto", scene);
            return new double[] {ours.millis(), theirs.millis(), ours.millis() / theirs.millis(), ours.megabytes()};
        }
    },
    QUERY("NAMO, ms", "Allocated, MB") {
        @Override
        double[] measure(Harness harness, String scene) {
            Figures ours = harness.run(QueryBenchmark.class, "auto", scene);
            return new double[] {ours.millis(), ours.megabytes()};
        }
    },
    PRICES("Without, ms", "With prices, ms", "Ratio") {
        @Override
        double[] measure(Harness harness, String scene) {
            return compare(harness, "auto", "priced", scene);
        }
    },

    BASES("Round, ms", "Box, ms", "Ratio") {
        @Override
        double[] measure(Harness harness, String scene) {
            return compare(harness, "roundBase", "boxBase", scene);
        }
    },

    MAPS(Scenes.MAPS, "NAMO, ms", "Allocated, MB") {
        @Override
        double[] measure(Harness harness, String scene) throws IOException {
            return QUERY.measure(harness, scene);
        }
    },

    SCALE(ScaleBenchmark.NAMES, "NAMO, µs", "Against, µs", "Ratio", "Ratio of expansions", "Allocated, kB") {
        @Override
        double[] measure(Harness harness, String scene) {
            Figures ours = harness.run(ScaleBenchmark.class, "ask", scene);
            double against = harness.run(ScaleBenchmark.class, "against", scene).millis();
            return new double[] {
                ours.millis() * 1e3,
                against * 1e3,
                ours.millis() / against,
                ScaleBenchmark.expansionRatio(scene),
                ours.megabytes() * 1e3
            };
        }
    },
    QUESTIONS(QuestionBenchmark.NAMES, "NAMO, µs", "Allocated, kB") {
        @Override
        double[] measure(Harness harness, String scene) {
            Figures ours = harness.run(QuestionBenchmark.class, "ask", scene);
            return new double[] {ours.millis() * 1e3, ours.megabytes() * 1e3};
        }
    },
    STALLS(LongestSlices.NAMES, "Six trips, ms", "A jam, ms") {
        @Override
        double[] measure(Harness harness, String scene) {
            return LongestSlices.measure(scene);
        }
    },
    EARLY("NAMO, ms", "gdx-ai, ms", "Ratio") {
        @Override
        double[] measure(Harness harness, String scene) {
            double ours =
                    harness.runAfterCalls(QueryBenchmark.class, "auto", scene).millis();
            double theirs =
                    harness.runAfterCalls(QueryBenchmark.class, "gdxAi", scene).millis();
            return new double[] {ours, theirs, ours / theirs};
        }
    },
    CLUTTER(ClutteredRooms.NAMES, "Rooms", "Solved", "Median, ms", "Slowest solved, ms") {
        @Override
        double[] measure(Harness harness, String scene) {
            return ClutteredRooms.measure(scene);
        }
    },

    SLICES("Median of 1 ms, ms", "99 in 100, ms") {
        @Override
        double[] measure(Harness harness, String scene) throws IOException {
            return SliceTimes.measure(Scenes.named(scene), harness.iteration());
        }
    },

    PATHS(List.of(Scenarios.GENERATED), "NAMO, µs", "gdx-ai, µs", "Ratio", "Mean length", "Longest") {
        @Override
        double[] measure(Harness harness, String scene) throws IOException {
            Scenarios scenarios = Scenarios.named(scene);
            List<Problem> problems = scenarios.problems();
            double[] shares = new double[problems.size()];
            for (int i = 0; i < shares.length; i++) {
                double optimum = scenarios.trips().get(i).optimum();
                shares[i] =
                        optimum == 0 ? 1 : QueryBenchmark.plan(problems.get(i)).length() / optimum;
            }
            double ours = harness.run(PathBenchmark.class, "auto", scene).millis() * 1e3 / shares.length;
            double theirs = harness.run(PathBenchmark.class, "gdxAi", scene).millis() * 1e3 / shares.length;
            DoubleSummaryStatistics lengths = DoubleStream.of(shares).summaryStatistics();
            return new double[] {ours, theirs, ours / theirs, lengths.getAverage(), lengths.getMax()};
        }
    },
    TILES(TileLevels.NAMES, "Median, ms", "Mean, ms", "Allocated, kB", "99 in 100 slices of 1 ms, ms") {
        @Override
        double[] measure(Harness harness, String scene) {
            Figures whole = harness.run(TileBenchmark.class, "auto", scene, options -> options.mode(Mode.SampleTime));
            Figures slices = harness.run(TileBenchmark.class, "slice", scene, options -> options.mode(Mode.SampleTime));
            return new double[] {
                whole.millis(),
                whole.run().getPrimaryResult().getScore(),
                whole.megabytes() * 1e3,
                slices.run().getPrimaryResult().getStatistics().getPercentile(99)
            };
        }
    },
    REARRANGE(Scenes.BOXES, "NAMO, ms", "Allocated, MB") {
        @Override
        double[] measure(Harness harness, String scene) throws IOException {
            return QUERY.measure(harness, scene);
        }
    },

    TEAMS(TeamBenchmark.NAMES, "Objects", "NAMO, ms", "Makespan over longest alone", "Flowtime over sum alone") {
        @Override
        double[] measure(Harness harness, String scene) throws IOException {
            TeamProblem team = TeamBenchmark.named(scene);
            TeamPlan plan = TeamBenchmark.plan(team);
            DoubleSummaryStatistics alone = team.members().stream()
                    .mapToDouble(member ->
                            QueryBenchmark.plan(team.tripOf(member.id())).length()
                                    / member.robot().speed())
                    .summaryStatistics();
            return new double[] {
                team.world().movables().size(),
                harness.run(TeamBenchmark.class, "auto", scene).millis(),
                plan.makespan() / alone.getMax(),
                plan.flowtime() / alone.getSum()
            };
        }
    },

    PREPARATION("Again, ms", "After a move, ms", "New world, ms", "Again, MB", "After a move, MB", "New world, MB") {
        @Override
        double[] measure(Harness harness, String scene) {
            List<Figures> all = Stream.of("auto", "afterAMove", "newWorld")
                    .map(method -> harness.run(QueryBenchmark.class, method, scene))
                    .toList();
            return DoubleStream.concat(
                            all.stream().mapToDouble(Figures::millis),
                            all.stream().mapToDouble(Figures::megabytes))
                    .toArray();
        }
    },
    DEADLINES("Calls stopped", "Latest, ms", "Latest without GC, ms") {
        @Override
        double[] measure(Harness harness, String scene) {
            Figures late = harness.runForCounters(DeadlineBenchmark.class, "stop", scene);
            return Stream.of("stopped", "worstMillis", "worstWithoutGcMillis")
                    .mapToDouble(late::secondary)
                    .toArray();
        }
    },
    THREADS("Cores", "Queries/s on one", "Queries/s on all", "Speed-up") {
        @Override
        double[] measure(Harness harness, String scene) {
            int cores = Runtime.getRuntime().availableProcessors();
            double[] rates = IntStream.of(1, cores)
                    .mapToObj(threads -> harness.run(
                            ThreadsBenchmark.class,
                            "queries",
                            scene,
                            options -> options.param("threads", String.valueOf(threads))))
                    .mapToDouble(figures -> ThreadsBenchmark.QUERIES * 1e3 / figures.millis())
                    .toArray();
            return new double[] {cores, rates[0], rates[1], rates[1] / rates[0]};
        }
    },
    FIRST(List.of("crate-in-a-door"), "Empty program, ms", "First plan, ms", "Ratio") {
        @Override
        double[] measure(Harness harness, String scene) throws IOException {
            return ColdStart.firstPlan();
        }
    },

    COLD("plan command, ms", "First query, ms", "After a warm-up, ms", "Steady, ms") {
        @Override
        double[] measure(Harness harness, String scene) throws IOException {
            return DoubleStream.concat(
                            DoubleStream.of(ColdStart.firstQuery(scene)),
                            DoubleStream.of(QUERY.measure(harness, scene)[0]))
                    .toArray();
        }
    },
    KERNELS("Prepare walls, µs", "Keyhole graph, µs", "Move and label, µs", "Sweep, µs", "Walk, µs", "Validate, µs") {
        @Override
        double[] measure(Harness harness, String scene) {
            return Stream.of("prepareWalls", "keyholeGraph", "moveAndLabel", "sweep", "walk", "validate")
                    .mapToDouble(method ->
                            harness.run(KernelBenchmark.class, method, scene).millis() * 1e3)
                    .toArray();
        }
    };

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> columns;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> generated;

    Suite(String... columns) {
        this(Scenes.GENERATED, columns);
    }

    Suite(List<String> generated, String... columns) {
        this.generated = generated;
        this.columns = List.of(columns);
    }

    /** Whether its rows can be files. */
    boolean takesFiles() {
        return this == PATHS || generated.equals(Scenes.GENERATED);
    }

    /** Its rows: those of some files that suit it, or without any its own. */
    List<String> scenes(List<String> files) {
        return files.isEmpty()
                ? generated
                : files.stream()
                        .filter(file -> takesFiles() && file.endsWith(".scen") == (this == PATHS))
                        .toList();
    }

    private static double[] compare(Harness harness, String base, String other, String scene) {
        double first = harness.run(QueryBenchmark.class, base, scene).millis();
        double second = harness.run(QueryBenchmark.class, other, scene).millis();
        return new double[] {first, second, second / first};
    }

    List<String> columns() {
        return columns;
    }

    /** A figure for each column. */
    abstract double[] measure(Harness harness, String scene) throws IOException;
}
