package dev.namo.examples.bench;

import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/** Delivers boxes into a region and vacates a floor by stable pushes, in generated rooms, and prints a table. */
public final class DeliveryBenchmark {
    private static final int ROOMS = 20;
    private static final int BOXES = 10;
    private static final int WARM_UP_ROOMS = 10;
    private static final Robot PUSHER =
            Robot.disc(0.25).withDrive(Drive.DIFFERENTIAL).withReach(0.05);
    private static final Prices PRICES = Prices.perMetre(1).withHold(2).withWork(0.02);

    private DeliveryBenchmark() {}

    /** Runs the rooms from a first seed, by default 1, after other rooms have warmed the JVM. */
    public static void main(String[] arguments) {
        long first = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1;
        for (int i = 1; i <= WARM_UP_ROOMS; i++) {
            plan(delivery(BOXES, -i));
            plan(clearing(BOXES, -i));
        }
        System.out.println("| Task | Solved | Within 1 s | Median ms | Longest ms | Longest CPU ms | Mean cost |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        print("Deliver", seed -> delivery(BOXES, seed), first);
        print("Vacate", seed -> clearing(BOXES, seed), first);
    }

    private static Outcome plan(Problem problem) {
        return Planners.auto().plan(problem, Budget.ofSeconds(5));
    }

    private static void print(String task, LongFunction<Problem> rooms, long first) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] millis = new double[ROOMS];
        double longestCpu = 0;
        double cost = 0;
        int solved = 0;
        int quick = 0;
        for (int i = 0; i < ROOMS; i++) {
            Problem problem = rooms.apply(first + i);
            long cpu = threads.getCurrentThreadCpuTime();
            Outcome outcome = plan(problem);
            longestCpu = Math.max(longestCpu, (threads.getCurrentThreadCpuTime() - cpu) / 1e6);
            millis[i] = outcome.stats().time().toNanos() / 1e6;
            if (outcome.isSolved()) {
                solved++;
                quick += millis[i] <= 1000 ? 1 : 0;
                cost += problem.costs().of(outcome.orElseThrow());
            }
        }
        Arrays.sort(millis);
        double median = (millis[ROOMS / 2 - 1] + millis[ROOMS / 2]) / 2;
        System.out.printf(
                Locale.ROOT,
                "| %s | %d of %d | %d | %.0f | %.0f | %.0f | %.1f |%n",
                task,
                solved,
                ROOMS,
                quick,
                median,
                millis[ROOMS - 1],
                longestCpu,
                cost / solved);
    }

    /** Boxes on one side of a room with a short partition, for a region of 3 by 4 m on the other. */
    static Problem delivery(int boxes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double partition = random.nextDouble(6.6, 7.2);
        World.Builder room = World.builder()
                .bounds(0, 0, 12, 7)
                .fixed(Shape.box(partition, 0, partition + 0.3, random.nextDouble(1, 2)));
        scatter(boxes, new Bounds(1.3, 1.3, 5.8, 5.7), random, room);
        double side = random.nextDouble(0.8, 2.2);
        Shape region = Shape.box(8.6, side, 11.6, side + 4);
        World world = room.build();
        Problem.Builder problem = pushing(world);
        world.movables().forEach(box -> problem.targetRegion(box.id(), region));
        return problem.build();
    }

    /** Boxes on a floor of 5 by 4 m that is to be vacated, in a room with two pillars. */
    static Problem clearing(int boxes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        World.Builder room = World.builder().bounds(0, 0, 10, 9);
        room.fixed(Shape.rectangle(0.5, 0.5).at(Pose.of(random.nextDouble(2, 8), 1.6)));
        room.fixed(Shape.rectangle(0.5, 0.5).at(Pose.of(8.4, random.nextDouble(2, 7))));
        scatter(boxes, new Bounds(2.7, 2.7, 7.3, 6.3), random, room);
        return pushing(room.build()).vacate(Shape.box(2.5, 2.5, 7.5, 6.5)).build();
    }

    private static Problem.Builder pushing(World world) {
        return Problem.in(world)
                .robot(PUSHER)
                .actions(ActionSpaces.stablePush())
                .prices(PRICES)
                .from(0.6, 0.6);
    }

    /** Squares of 0.44 m at any heading, with their centres at least 0.9 m apart. */
    private static void scatter(int boxes, Bounds area, SplittableRandom random, World.Builder room) {
        List<Pose> poses = new ArrayList<>();
        while (poses.size() < boxes) {
            Pose pose = Pose.of(
                    random.nextDouble(area.minX(), area.maxX()),
                    random.nextDouble(area.minY(), area.maxY()),
                    random.nextDouble(Math.PI / 2));
            if (poses.stream().allMatch(other -> other.distanceTo(pose) >= 0.9)) {
                room.movable("box-" + poses.size(), Shape.rectangle(0.44, 0.44), pose, Obstacle.DEFAULT_MASS);
                poses.add(pose);
            }
        }
    }
}
