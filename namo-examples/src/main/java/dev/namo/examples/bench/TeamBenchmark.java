package dev.namo.examples.bench;

import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.collision.Collider;
import dev.namo.planners.Planners;
import dev.namo.planners.team.TeamPlanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One call of the team planner, validation included, on a generated floor. */
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
@State(Scope.Benchmark)
public class TeamBenchmark {
    static final List<String> NAMES = List.of(
            "20-in-16-rooms",
            "50-in-64-rooms",
            "100-on-" + Scenarios.GENERATED,
            "400-among-0-crates",
            "250-among-100-crates");

    private static final int SIDE = 32;

    /** How many robots, and where. */
    @Param("20-in-16-rooms")
    public String scene;

    private TeamProblem team;

    /** Generates the team. */
    @Setup
    public void generate() throws IOException {
        team = named(scene);
    }

    /** Plans for it. */
    @Benchmark
    public TeamPlan auto() {
        return plan(team);
    }

    static TeamPlan plan(TeamProblem team) {
        return new TeamPlanner().plan(team, Scenes.BUDGET).orElseThrow();
    }

    static TeamProblem named(String name) throws IOException {
        String[] parts = name.split("-(in|on|among)-", 2);
        int robots = Integer.parseInt(parts[0]);
        if (parts[1].endsWith("-crates")) {
            return crowded(robots, Integer.parseInt(parts[1].replace("-crates", "")), 1);
        }
        return parts[1].equals(Scenarios.GENERATED) ? onTiles(robots) : inRooms(Scenes.named(parts[1]), robots);
    }

    /**
     * Robots that grasp, on 32 by 32 tiles with a pillar on every third each way. Goals fall on any other tile, crates'
     * included.
     */
    static TeamProblem crowded(int robots, int crates, long seed) {
        World.Builder world = World.builder().bounds(0, 0, SIDE, SIDE);
        List<Pose> free = new ArrayList<>();
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                if (row % 3 == 2 && column % 3 == 2) {
                    world.fixed(Shape.box(column, row, column + 1, row + 1));
                } else {
                    free.add(Pose.of(column + 0.5, row + 0.5));
                }
            }
        }
        Random random = new Random(seed);
        List<Pose> goals = new ArrayList<>(free);
        Collections.shuffle(goals, random);
        Collections.shuffle(free, random);
        for (int i = 0; i < crates; i++) {
            world.movable("crate-" + i, Shape.rectangle(0.8, 0.8), free.get(robots + i), 10);
        }
        Robot robot = Robot.disc(0.3).withStep(1).withReach(0.45);
        return TeamProblem.of(
                world.build(),
                IntStream.range(0, robots)
                        .mapToObj(i -> TeamMember.of("agent-" + i, robot, ActionSpaces.grasp(), free.get(i))
                                .to(goals.get(i).x(), goals.get(i).y()))
                        .toList());
    }

    private static TeamProblem onTiles(int robots) throws IOException {
        List<Problem> trips = Scenarios.named(Scenarios.GENERATED).problems();
        Set<Point> taken = new HashSet<>();
        List<TeamMember> members = new ArrayList<>();
        for (int i = 0; members.size() < robots; i++) {
            Problem trip = trips.get(i).toBuilder()
                    .robot(trips.get(i).robot().withStep(1).withDiagonal(true))
                    .build();
            if (taken.add(trip.start().position())
                    && taken.add(trip.goal().orElseThrow().position())) {
                members.add(TeamMember.of("agent-" + i, trip));
            }
        }
        return TeamProblem.of(trips.get(0), members);
    }

    /**
     * Starts and goals lie apart, at random, wherever the problem's robot is clear of everything and can get to from
     * the nearest so far.
     */
    private static TeamProblem inRooms(Problem problem, int robots) {
        return inRooms(problem, robots, 1, trip -> Planners.auto()
                .plan(trip, Budget.ofExpansions(10_000))
                .isSolved());
    }

    /** The same, with a test of your own for the trip from the nearest place so far. */
    static TeamProblem inRooms(Problem problem, int robots, long seed, Predicate<Problem> isPossible) {
        SplittableRandom random = new SplittableRandom(seed);
        Bounds floor = problem.world().bounds();
        Collider collider = new Collider(problem, Budget.unlimited().start());
        List<Pose> places = new ArrayList<>();
        while (places.size() < 2 * robots) {
            Pose place = Pose.of(
                    random.nextDouble(floor.minX(), floor.maxX()), random.nextDouble(floor.minY(), floor.maxY()));
            Pose nearest = places.stream()
                    .min(Comparator.comparingDouble(place::distanceTo))
                    .orElse(problem.start());
            if (collider.overlap(collider.robot(), place) == Collider.NOTHING
                    && nearest.distanceTo(place) > 1
                    && isPossible.test(problem.toBuilder().from(nearest).to(place.position()))) {
                places.add(place);
            }
        }
        return TeamProblem.of(
                problem,
                IntStream.range(0, robots)
                        .mapToObj(i -> TeamMember.of("robot-" + i, problem.robot(), problem.actions(), places.get(i))
                                .to(
                                        places.get(robots + i).x(),
                                        places.get(robots + i).y()))
                        .toList());
    }
}
