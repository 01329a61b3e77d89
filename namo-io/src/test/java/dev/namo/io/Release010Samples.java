package dev.namo.io;

import dev.namo.api.ActionSpace;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Handling;
import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What the files in {@code src/test/resources/0.1.0} hold: between them, every key and word that 0.1.0 could write.
 * Defaults are spelt out, so that a changed one shows. With 0.1.0's {@code namo.jar} as its class path, this program
 * writes them into a folder.
 */
final class Release010Samples {
    private Release010Samples() {}

    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, Problem> scene : scenes().entrySet()) {
            SceneFile.write(Path.of(args[0], scene.getKey()), scene.getValue());
        }
        for (Map.Entry<String, PlanFile> plan : plans().entrySet()) {
            plan.getValue().write(Path.of(args[0], plan.getKey()));
        }
    }

    static Map<String, Problem> scenes() {
        OccupancyMap map = OccupancyMap.of(9, 7, 0.7, Pose.of(-1, -2, 0.3), (column, row) -> column == 5 && row < 3);
        Map<String, Problem> scenes = new LinkedHashMap<>();
        scenes.put("full.json", full());
        scenes.put("push.json", plain(room(), ActionSpaces.push()).to(7, 4));
        scenes.put(
                "drag.json",
                plain(room(), ActionSpaces.drag()).intrusion(Intrusion.MINIMAL).to(7, 4));
        scenes.put(
                "slide.json",
                plain(room(), ActionSpaces.slide())
                        .target("crate", Goal.at(6, 1))
                        .build());
        scenes.put(
                "map.json",
                plain(World.builder().map(map).build(), ActionSpaces.grasp()).to(3, 2));
        scenes.put(
                "bounded.json",
                plain(World.builder().map(map).bounds(0, 0, 4, 3).build(), ActionSpaces.humanoid())
                        .to(3, 2));
        return scenes;
    }

    private static Problem.Builder plain(World world, ActionSpace actions) {
        return Problem.in(world)
                .robot(Robot.disc(0.3)
                        .withDrive(Drive.HOLONOMIC)
                        .withReach(0.1)
                        .withClearance(0)
                        .withFriction(0.5))
                .actions(actions)
                .tolerance(0.05)
                .intrusion(Intrusion.ANY)
                .seed(0)
                .from(1, 2.5);
    }

    private static World room() {
        return World.builder()
                .bounds(0, 0, 8, 5)
                .fixed("wall", Shape.box(3.9, 0, 4.1, 1.9))
                .movable(crate("crate", 4).build())
                .movable(crate("next", 5).build())
                .build();
    }

    private static Obstacle.Builder crate(String id, double x) {
        return Obstacle.builder(id, Shape.rectangle(1, 1))
                .pose(Pose.of(x, 2.5))
                .mass(6)
                .stuck(false)
                .viscousFriction(24)
                .handling(Handling.PUSH_OR_PULL);
    }

    private static Problem full() {
        Shape ring = Shape.polygon(0, 6, 3, 6, 3, 9, 0, 8).withHoles(List.of(Shape.box(1, 6.5, 2, 7.5)));
        World world = World.builder()
                .bounds(-0.5, 1e-7, 2e7, 10)
                .fixed(ring)
                .fixed("\"quoted\"\n\\ \u0441\u0442\u0435\u043d\u0430", Shape.box(3, 3, 4, 4.1))
                .movable(crate("a", 6)
                        .handling(Handling.PUSH_ONLY)
                        .inertia(0.75)
                        .viscousFriction(1.25)
                        .build())
                .movable(crate("b", 8)
                        .handling(Handling.PULL_ONLY)
                        .contactPoints(List.of(Point.of(0.5, 0.1)))
                        .build())
                .movable(Obstacle.builder("c", Shape.polygon(0, 0, 2, 0, 1, 0.4, 0, 1))
                        .pose(Pose.of(10, 5, -0.1 / 3))
                        .mass(1e12)
                        .stuck(true)
                        .build())
                .build();
        return Problem.in(world)
                .robot(Robot.polygon(Shape.polygon(0.4, 0, -0.2, 0.25, -0.2, -0.25))
                        .withDrive(Drive.DIFFERENTIAL)
                        .withReach(0.3)
                        .withClearance(0.02)
                        .withFriction(0.8))
                .actions(ActionSpaces.straightPush())
                .from(Pose.of(1, 1, 3))
                .target("a", Goal.at(6, 8))
                .target("b", Goal.at(Pose.of(8, 8, 0.5)))
                .interchangeable(List.of("a", "b"))
                .keepClear(ring.at(Pose.of(12, 0)))
                .keepClear(Shape.box(0, 0, 2, 2))
                .tolerance(0.125)
                .resolution(0.07)
                .intrusion(Intrusion.BOUNDED)
                .seed(Long.MIN_VALUE + 1)
                .to(Pose.of(9, 1, -1));
    }

    /** The solved one is a plan for {@code push.json}. */
    static Map<String, PlanFile> plans() {
        List<Step> steps = List.of(
                new Step(List.of(Pose.of(1, 2.5), Pose.of(3.15, 2.5)), List.of()),
                new Step(line(3.15), List.of(new Step.Move("crate", line(4)), new Step.Move("next", line(5)))),
                new Step(List.of(Pose.of(4.15, 2.5), Pose.of(4.15, 4, 1), Pose.of(7, 4, -0.25)), List.of()));
        Stats stats = new Stats(Duration.ofNanos(1_234_567), 5_000_000_000L, Map.of("keyholes", 2L, "grids", 1L));
        Plan plan = Plan.of(room(), Pose.of(1, 2.5), steps);
        Map<String, PlanFile> plans = new LinkedHashMap<>();
        plans.put("solved.json", PlanFile.of(new Outcome.Solved(plan, stats)));
        for (Status status : List.of(Status.UNREACHABLE, Status.NOT_FOUND, Status.TIMEOUT, Status.CANCELLED)) {
            PlanFile none = PlanFile.of(new Outcome.Unsolved(status, "\"crate\" is in the way", stats));
            plans.put(
                    status.name().toLowerCase(Locale.ROOT) + ".json",
                    status == Status.NOT_FOUND ? none.withSteps(steps.subList(0, 1)) : none);
        }
        return plans;
    }

    private static List<Pose> line(double x) {
        return List.of(Pose.of(x, 2.5), Pose.of(x + 1, 2.5));
    }
}
