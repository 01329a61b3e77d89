package dev.namo.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class TeamValidatorTest {
    private static final Robot DISC = Robot.disc(0.3).withReach(0.2);
    private static final World EMPTY = World.builder().bounds(0, 0, 10, 10).build();
    private static final World CRATE = World.builder()
            .bounds(0, 0, 10, 10)
            .movable("crate", Shape.box(4.5, 4.5, 5.5, 5.5), 10)
            .build();

    private static TeamMember robot(String id, Robot robot, double x, double y) {
        return TeamMember.of(id, robot, ActionSpaces.grasp(), Pose.of(x, y));
    }

    /** Takes x, y and a time for each pose. */
    private static Schedule.Entry walk(double... values) {
        List<Pose> poses = new ArrayList<>();
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < values.length; i += 3) {
            poses.add(Pose.of(values[i], values[i + 1]));
            times.add(values[i + 2]);
        }
        return new Schedule.Entry(Step.walk(poses), times);
    }

    private static Schedule.Entry carry(Pose robot, Pose crate, double dx, double dy, double start) {
        Step step = Step.manipulation(
                List.of(robot, Pose.of(robot.x() + dx, robot.y() + dy)),
                "crate",
                List.of(crate, Pose.of(crate.x() + dx, crate.y() + dy)));
        return new Schedule.Entry(step, List.of(start, start + Math.hypot(dx, dy)));
    }

    private static TeamPlan plan(TeamProblem team, Schedule.Entry a, Schedule.Entry b) {
        return TeamPlan.of(team, Map.of("a", new Schedule(List.of(a)), "b", new Schedule(List.of(b))));
    }

    private static String fault(TeamProblem team, Schedule.Entry a, Schedule.Entry b) {
        return TeamValidator.check(team, plan(team, a, b))
                .map(Violation::message)
                .orElse("");
    }

    private static TeamProblem crossing(Robot a) {
        return TeamProblem.of(EMPTY, List.of(robot("a", a, 1, 5), robot("b", DISC, 5, 1)));
    }

    @Test
    void pathsMayCrossButNotAtOneTime() {
        assertThat(fault(crossing(DISC), walk(1, 5, 0, 9, 5, 8), walk(5, 1, 0, 5, 9, 8)))
                .isEqualTo("\"a\" hits \"b\" at 3.58 s, near (4.576, 5.000)");
        assertThat(fault(crossing(DISC), walk(1, 5, 0, 9, 5, 8), walk(5, 1, 0.848, 5, 9, 8.848)))
                .contains("hits");
        assertThat(fault(crossing(DISC), walk(1, 5, 0, 9, 5, 8), walk(5, 1, 0.849, 5, 9, 8.849)))
                .isEmpty();
    }

    @Test
    void amongManyRobotsItFindsWhatTestingEachTwoAloneDoes() {
        Random random = new Random(1);
        int valid = 0;
        for (int trial = 0; trial < 60; trial++) {
            List<TeamMember> members = new ArrayList<>();
            Map<String, Schedule> schedules = new LinkedHashMap<>();
            for (int i = 0; i < 9; i++) {
                members.add(robot("r" + i, Robot.disc(0.06), 1 + i, 5));
                schedules.put("r" + i, new Schedule(List.of(wander(1 + i, 5, random))));
            }
            TeamProblem team = TeamProblem.of(EMPTY, members);
            TeamPlan plan = TeamPlan.of(team, schedules);
            boolean isValid = TeamValidator.check(team, plan).isEmpty();
            assertThat(isValid).as("trial %d", trial).isEqualTo(leastDistance(members, plan) > 0.12);
            valid += isValid ? 1 : 0;
        }
        assertThat(valid).isBetween(10, 50);
    }

    private static Schedule.Entry wander(double x, double y, Random random) {
        double[] values = new double[3 * 12];
        for (int i = 0; i < values.length; i += 3) {
            values[i] = i == 0 ? x : x + 1.15 * (random.nextDouble() - 0.5);
            values[i + 1] = i == 0 ? y : y + 0.6 * (random.nextDouble() - 0.5);
            values[i + 2] = i == 0 ? 0 : values[i - 1] + 2 + random.nextInt(3);
        }
        return walk(values);
    }

    /** All times are whole seconds, so within each second two robots move evenly. */
    private static double leastDistance(List<TeamMember> members, TeamPlan plan) {
        double least = Double.POSITIVE_INFINITY;
        for (int second = 0; second < plan.makespan(); second++) {
            for (int i = 0; i < members.size(); i++) {
                for (int j = 0; j < i; j++) {
                    Pose from = plan.robotAt("r" + i, second).toLocal(plan.robotAt("r" + j, second));
                    Pose to = plan.robotAt("r" + i, second + 1).toLocal(plan.robotAt("r" + j, second + 1));
                    least = Math.min(
                            least, new LineSegment(from.x(), from.y(), to.x(), to.y()).distance(new Coordinate()));
                }
            }
        }
        return least;
    }

    @Test
    void aRobotStandsBeforeItsStepsAndAfterThem() {
        assertThat(fault(crossing(DISC), walk(1, 5, 0, 5, 5, 4), walk(5, 1, 50, 5, 9, 58)))
                .startsWith("\"b\" hits \"a\" at 53.40 s");
        assertThat(fault(crossing(DISC), walk(1, 5, 0, 9, 1, 9, 1, 1, 17), walk(5, 1, 50, 5, 9, 58)))
                .startsWith("\"a\" hits \"b\"");
    }

    @Test
    void theClearanceHoldsBetweenRobotsButNotAtTheStart() {
        Robot shy = DISC.withClearance(0.15);
        assertThat(fault(crossing(shy), walk(1, 5, 0, 9, 5, 8), walk(5, 1, 1, 5, 9, 9)))
                .contains("within the clearance");
        TeamProblem close = TeamProblem.of(EMPTY, List.of(robot("a", shy, 1, 5), robot("b", DISC, 1.62, 5)));
        assertThat(fault(close, walk(1, 5, 0, 1, 9, 4), walk(1.62, 5, 9))).isNotEmpty();
        assertThat(fault(close, walk(1, 5, 0, 0.5, 5, 1), walk(1.62, 5, 9))).isEmpty();
    }

    @Test
    void aTurningCornerHitsBetweenTwoPoses() {
        Robot plank = Robot.polygon(Shape.rectangle(2, 0.2));
        Schedule.Entry turn =
                new Schedule.Entry(Step.walk(List.of(Pose.of(5, 5, 0), Pose.of(5, 5, 1.57))), List.of(0.0, 1.0));
        for (double apart : new double[] {1.30, 1.31}) {
            double at = 5 + apart / Math.sqrt(2);
            TeamProblem team = TeamProblem.of(EMPTY, List.of(robot("a", plank, 5, 5), robot("b", DISC, at, at)));
            assertThat(fault(team, turn, walk(at, at, 0)).isEmpty()).isEqualTo(apart > Math.hypot(1, 0.1) + 0.3);
        }
    }

    @Test
    void speedAndGoalsAreEachRobotsOwn() {
        assertThat(fault(crossing(DISC), walk(1, 5, 0, 3, 5, 1), walk(5, 1, 0)))
                .startsWith("\"a\": the robot exceeds its speed");
        assertThat(fault(crossing(DISC.withSpeed(2)), walk(1, 5, 0, 3, 5, 1), walk(5, 1, 0)))
                .isEmpty();
        assertThat(fault(crossing(DISC).with(robot("b", DISC, 5, 1).to(5, 9)), walk(1, 5, 0), walk(5, 1, 0)))
                .startsWith("\"b\": the robot ends at");
    }

    @Test
    void anObjectIsWhereItWasLeftAndInOneHandAtATime() {
        TeamProblem team = TeamProblem.of(CRATE, List.of(robot("a", DISC, 4.1, 5), robot("b", DISC, 7, 5.9)));
        Schedule.Entry first = carry(Pose.of(4.1, 5), Pose.of(5, 5), 2, 0, 0);
        assertThat(fault(team, first, carry(Pose.of(7, 5.9), Pose.of(7, 5), 0, 2, 2)))
                .isEmpty();
        assertThat(fault(team, first, carry(Pose.of(7, 5.9), Pose.of(7, 5), 0, 2, 1.9)))
                .contains("in two hands", "\"a\"", "\"b\"");
        assertThat(fault(
                        team,
                        carry(Pose.of(4.1, 5), Pose.of(5, 5), 1, 0, 0),
                        carry(Pose.of(7, 5.9), Pose.of(7, 5), 0, 2, 2)))
                .contains("jumps");
        assertThat(fault(team, first, walk(7, 5.9, 5, 7, 1, 10))).startsWith("\"b\" hits \"crate\" at 5.10 s");
        assertThat(fault(team, carry(Pose.of(4.1, 5), Pose.of(5, 5), 2, 0, 9), walk(7, 5.9, 0, 7, 1, 5)))
                .isEmpty();
        assertThat(fault(team, first, walk(7, 5.9, 0, 7, 5, 1))).startsWith("\"crate\" (moved by \"a\") hits \"b\"");
        assertThat(plan(team, first, walk(7, 5.9, 0))
                        .worldAt(0.5)
                        .movable("crate")
                        .pose())
                .isEqualTo(Pose.of(5.5, 5));
    }

    @Test
    void equalBoxesAtOneStartAreRefusedThoughTheirOutlinesDoNotCross() {
        Robot box = Robot.polygon(Shape.rectangle(0.6, 0.4));
        TeamProblem team = TeamProblem.of(EMPTY, List.of(robot("a", box, 2, 5), robot("b", box, 2, 5)));

        assertThatThrownBy(() -> TeamValidator.requireLegalStart(team)).hasMessageContaining("overlaps the robot");
    }

    @Test
    void twoBodiesOverlapByATenthOfAMillimetreInAllAndNotEach() {
        for (double depth : new double[] {0.9e-4, 1.1e-4}) {
            Schedule.Entry pastTheRobot = walk(1, 5.6 - depth, 0, 9, 5.6 - depth, 8);
            TeamProblem robots =
                    TeamProblem.of(EMPTY, List.of(robot("a", DISC, 1, 5.6 - depth), robot("b", DISC, 5, 5)));
            assertThat(fault(robots, pastTheRobot, walk(5, 5, 0)).isEmpty()).isEqualTo(depth < 1e-4);

            Schedule.Entry pastTheCrate = walk(1, 4.8 - depth, 2, 9, 4.8 - depth, 10);
            Schedule.Entry pull = carry(Pose.of(5, 4.1), Pose.of(5, 5), 0, -1, 0);
            TeamProblem crate =
                    TeamProblem.of(CRATE, List.of(robot("a", DISC, 1, 4.8 - depth), robot("b", DISC, 5, 4.1)));
            assertThat(fault(crate, pastTheCrate, pull).isEmpty()).isEqualTo(depth < 1e-4);
        }
    }

    @Test
    void aRobotOverlapsItsLoadByATenthOfAMillimetreAtMost() {
        for (double depth : new double[] {0.9e-4, 1.1e-4}) {
            TeamProblem team = TeamProblem.of(
                    CRATE, List.of(robot("a", DISC, 3, 5), robot("b", DISC, 1, 1)), shared -> shared.overlap(0));
            Pose hold = Pose.of(4.2, 5);
            Step squeeze = Step.manipulation(
                    List.of(hold, Pose.of(5.2 + depth, 5)), "crate", List.of(Pose.of(5, 5), Pose.of(6, 5)));
            List<Step> steps = List.of(Step.walk(List.of(Pose.of(3, 5), hold)), squeeze);

            assertThat(PlanValidator.checkSteps(team.tripOf("a"), steps).isEmpty())
                    .isEqualTo(depth < 1e-4);
        }
    }

    @Test
    void robotsMayStartInASlightOverlapUntilTheyPart() {
        TeamProblem team = TeamProblem.of(EMPTY, List.of(robot("a", DISC, 2, 5), robot("b", DISC, 2.58, 5)));
        TeamValidator.requireLegalStart(team);
        assertThat(fault(team, walk(2, 5, 0, 1, 5, 1), walk(2.58, 5, 0))).isEmpty();
        assertThat(fault(team, walk(2, 5, 0, 1, 5, 1, 2, 5, 2), walk(2.58, 5, 0)))
                .contains("hits");
        assertThat(fault(team, walk(2, 5, 0, 2.1, 5, 1), walk(2.58, 5, 0))).contains("hits");
        assertThatThrownBy(() -> TeamValidator.requireLegalStart(team.with(robot("b", DISC, 2.3, 5))))
                .hasMessage("the robot \"b\" starts at (2.300, 5.000), where it overlaps the robot \"a\"");
    }

    @Test
    void theSecondAtACrossingWaitsForTheFirst() {
        TeamProblem team = crossing(DISC);
        PassingOrder order = PassingOrder.of(team, plan(team, walk(1, 5, 0, 9, 5, 8), walk(5, 1, 1, 5, 9, 9)));
        assertThat(order.passingsOf("a")).isEmpty();
        assertThat(order.limit("b", Map.of())).isBetween(3.5, 4.4);
        assertThat(order.limit("b", Map.of("a", 5.5))).isInfinite();
    }

    @Test
    void robotsThatCollideHaveNoOrder() {
        TeamProblem team = crossing(DISC);
        assertThatThrownBy(() -> PassingOrder.of(team, plan(team, walk(1, 5, 0, 9, 5, 8), walk(5, 1, 0, 5, 9, 8))))
                .hasMessageContaining("neither is first");
    }
}
