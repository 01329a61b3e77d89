package dev.namo.io;

import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the files in {@code src/test/resources/0.2.0} hold: between them, every key and word that was new in 0.2.0. With
 * 0.2.0's {@code namo.jar} as its class path, this program writes them into a folder.
 */
final class Release020Samples {
    private static final Stats STATS = new Stats(Duration.ofNanos(7_654_321), 4_321, Map.of("keyholes", 1L));
    private static final Step WALK = Step.walk(List.of(Pose.of(1, 2.5), Pose.of(3.15, 2.5)));
    private static final Step PUSH = new Step(line(3.15), List.of(new Step.Move("crate", line(4))));

    private Release020Samples() {}

    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, Problem> scene : scenes().entrySet()) {
            SceneFile.write(Path.of(args[0], scene.getKey()), scene.getValue());
        }
        timedPlan().write(Path.of(args[0], "timed.json"));
        TeamFile.write(Path.of(args[0], "team.json"), team());
        for (Map.Entry<String, TeamPlanFile> plan : teamPlans().entrySet()) {
            plan.getValue().write(Path.of(args[0], plan.getKey()));
        }
    }

    static Map<String, Problem> scenes() {
        return Map.of("prices.json", priced(), "base.json", realBase(), "tiles.json", onTiles());
    }

    private static World room() {
        return World.builder()
                .bounds(0, 0, 8, 5)
                .fixed("wall", Shape.box(3.9, 0, 4.1, 1.9))
                .movable("crate", Shape.rectangle(1, 1), Pose.of(4, 2.5), 6)
                .build();
    }

    /** Its robot's defaults are spelt out, so that a changed one shows. */
    private static Problem priced() {
        Robot robot = Robot.disc(0.3)
                .withTurningRadius(0)
                .withReverse(true)
                .withHoldAngle(Math.PI)
                .withLoadClearance(0)
                .withMargin(0)
                .withSpeed(1)
                .withTurnRate(2)
                .withAcceleration(1)
                .withTurnAcceleration(4)
                .withDiagonal(false);
        Prices prices = Prices.perMetre(2)
                .withReverse(3)
                .withRadian(0.5)
                .withStop(5)
                .withHold(6)
                .withWork(0.125);
        return Problem.in(room())
                .robot(robot)
                .actions(ActionSpaces.push())
                .prices(prices)
                .terrain(Shape.box(2, 0, 3, 5), 2.5)
                .door("gate", Shape.box(3.9, 3.5, 4.1, 5), 9)
                .overlap(0.05)
                .from(1, 2.5)
                .toAnyOf(Goal.at(4.15, 2.5), Goal.at(Pose.of(7, 1, 1.5)));
    }

    private static Problem realBase() {
        Robot car = Robot.polygon(Shape.rectangle(0.6, 0.4))
                .withDrive(Drive.DIFFERENTIAL)
                .withTurningRadius(0.8)
                .withReverse(false)
                .withHoldAngle(0.2)
                .withPayload(30)
                .withLoadClearance(0.03)
                .withMargin(0.15)
                .withSpeed(0.5)
                .withTurnRate(1.5)
                .withAcceleration(0.7)
                .withTurnAcceleration(3);
        List<GoalRegion> regions = List.of(
                GoalRegion.inside(Shape.box(6, 4, 7, 5)),
                GoalRegion.near(Point.of(7, 1), 0.5),
                GoalRegion.near("crate", 0.4));
        return Problem.in(room())
                .robot(car)
                .actions(ActionSpaces.stablePush())
                .keepOut(Shape.polygon(0, 3, 2, 3, 1, 5))
                .overlap(0.02)
                .from(Pose.of(1, 1, 0.25))
                .toAnyOf(List.of(), regions);
    }

    private static Problem onTiles() {
        World world = World.builder()
                .map(OccupancyMap.of(5, 3, 1, Pose.ORIGIN, (column, row) -> column == 2))
                .movable("crate", Shape.rectangle(1, 1), Pose.of(2.5, 1.5), 10)
                .build();
        return Problem.in(world)
                .robot(Robot.disc(0.5).withStep(1).withDiagonal(true).withChain(2))
                .actions(ActionSpaces.push())
                .mapShowsMovables(true)
                .from(0.5, 0.5)
                .to(4.5, 0.5);
    }

    /** A plan for {@code prices.json}. */
    static PlanFile timedPlan() {
        Plan plan = Plan.of(room(), Pose.of(1, 2.5), List.of(WALK, PUSH));
        return PlanFile.of(new Outcome.Solved(plan, STATS)).withTimes(List.of(List.of(0.0, 3.25), List.of(3.25, 5.5)));
    }

    static TeamProblem team() {
        Robot cart = Robot.polygon(Shape.rectangle(0.6, 0.4)).withPayload(0).withSpeed(0.5);
        List<TeamMember> members = List.of(
                TeamMember.of("porter", Robot.disc(0.3), ActionSpaces.push(), Pose.of(1, 2.5)),
                TeamMember.of("cart", cart, ActionSpaces.grasp(), Pose.of(1, 4)).to(7, 4));
        return TeamProblem.of(room(), members, shared -> shared.target("crate", Goal.at(5, 2.5))
                .tolerance(0.1));
    }

    /** The solved one is a plan for {@code team.json}. */
    static Map<String, TeamPlanFile> teamPlans() {
        Step across = Step.walk(List.of(Pose.of(1, 4), Pose.of(7, 4)));
        Map<String, Schedule> schedules = new LinkedHashMap<>();
        schedules.put(
                "porter",
                new Schedule(List.of(
                        new Schedule.Entry(WALK, List.of(0.0, 2.5)), new Schedule.Entry(PUSH, List.of(3.0, 4.25)))));
        schedules.put("cart", new Schedule(List.of(new Schedule.Entry(across, List.of(0.5, 13.0)))));
        return Map.of(
                "team-solved.json", new TeamPlanFile(Status.SOLVED, "", schedules, STATS),
                "team-timeout.json", new TeamPlanFile(Status.TIMEOUT, "\"cart\" has no path yet", Map.of(), STATS));
    }

    private static List<Pose> line(double x) {
        return List.of(Pose.of(x, 2.5), Pose.of(x + 1, 2.5));
    }
}
