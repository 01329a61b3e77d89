package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.planners.Planners;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The longest slice of one millisecond, in problems with thousands of things. It is measured in the thread's own time,
 * which leaves out the collector and whatever else the machine does. */
final class LongestSlices {
    static final List<String> NAMES = Stream.of("2000-items", "1000-goal-regions", "5000-sizes")
            .flatMap(name -> Stream.of(name + "-on-tiles", name + "-in-free-motion"))
            .toList();

    private static final Budget SLICE = Budget.of(Duration.ofMillis(1));

    /** Enough for the later stages to join in, where the first find nothing. */
    private static final Budget WHOLE = Budget.ofExpansions(150_000);

    private static final int TRIPS = 6;
    private static final Duration WARM_UP = Duration.ofSeconds(3);

    private LongestSlices() {}

    /** Some trips across a colony, and one into an aisle that a dozen items jam, which takes every stage to try. */
    static List<Problem> problems(String name) {
        Colony colony = new Colony(250, name.startsWith("5000") ? 5000 : 2000, 1);
        World world = name.startsWith("5000") ? withOwnSizes(colony.world()) : colony.world();
        Robot robot = name.endsWith("tiles") ? Colony.PAWN : Robot.disc(0.4).withReach(0.25);
        List<Problem> problems = new ArrayList<>();
        for (int trip = 0; trip < TRIPS; trip++) {
            Problem.Builder pawn = Colony.pawn(world, colony.anyFreePlace()).robot(robot);
            List<GoalRegion> regions = Stream.generate(colony::anyFreePlace)
                    .limit(name.startsWith("1000") ? 1000 : 1)
                    .map(place -> GoalRegion.near(Colony.centreOf(place).position(), 0.4))
                    .toList();
            problems.add(pawn.toAnyOf(List.of(), regions));
        }
        World jammed = world.withWall("side", Shape.box(100, 1, 121, 2)).withWall("end", Shape.box(120, 0, 121, 1));
        for (int item = 0; item < 12; item++) {
            jammed = jammed.with(Obstacle.builder("jam " + item, Colony.ITEM)
                    .pose(Pose.of(100.5 + item, 0.5))
                    .build());
        }
        problems.add(problems.get(0).toBuilder().world(jammed).to(119.5, 0.5));
        return problems;
    }

    private static World withOwnSizes(World world) {
        List<Obstacle> sized = new ArrayList<>();
        for (Obstacle item : world.movables()) {
            Shape shape =
                    Shape.rectangle(0.7 + 0.2 * sized.size() / world.movables().size(), 0.8);
            sized.add(Obstacle.builder(item.id(), shape).pose(item.pose()).build());
        }
        return world.withMovables(sized);
    }

    /** The longest slice of the trips and that of the jam, in milliseconds. */
    static double[] measure(String name) {
        List<Problem> problems = problems(name);
        return new double[] {longest(problems.subList(0, TRIPS)), longest(problems.subList(TRIPS, TRIPS + 1))};
    }

    /** It is that of the last round, after others have warmed the JVM up. */
    private static double longest(List<Problem> problems) {
        long warm = System.nanoTime() + WARM_UP.toNanos();
        while (System.nanoTime() < warm) {
            problems.forEach(problem -> Planners.auto().plan(problem, WHOLE));
        }
        return problems.stream().flatMapToDouble(LongestSlices::slices).max().orElseThrow();
    }

    private static DoubleStream slices(Problem problem) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        DoubleStream.Builder times = DoubleStream.builder();
        Search search = Planners.auto().start(problem, WHOLE);
        for (boolean over = false; !over; ) {
            long began = clock.getCurrentThreadCpuTime();
            over = search.advance(SLICE).isPresent();
            times.add((clock.getCurrentThreadCpuTime() - began) / 1e6);
        }
        return times.build();
    }
}
