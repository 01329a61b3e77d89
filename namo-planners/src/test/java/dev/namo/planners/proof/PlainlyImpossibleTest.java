package dev.namo.planners.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import dev.namo.planners.Scenes;
import dev.namo.planners.team.TeamPlanner;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each problem ends soon and names its cause, and its nearest possible twin has no proof against it. */
class PlainlyImpossibleTest {
    private static final Budget SOON = Budget.ofExpansions(50_000);
    private static final Shape CRATE = Shape.rectangle(0.7, 0.7);

    /** Two rooms, with stools that give a search no end of things to try. */
    private static World.Builder furnished(double doorWidth) {
        World.Builder world = Scenes.rooms(doorWidth);
        for (int i = 0; i < 3; i++) {
            world.movable("stool " + i, Shape.rectangle(0.4, 0.4), Pose.of(0.8 + i, 4.2), 3);
        }
        return world;
    }

    private static Problem.Builder withACrate(double doorWidth, double x) {
        return Scenes.in(furnished(doorWidth).movable("crate", CRATE, Pose.of(x, 1), 15));
    }

    private static void assertProved(Problem problem, String... words) {
        Outcome outcome = Planners.auto().plan(problem, SOON);
        assertThat(outcome.status()).as(outcome.reason()).isEqualTo(Status.UNREACHABLE);
        assertThat(outcome.reason()).contains(words);
    }

    private static void assertNoProof(Problem problem) {
        assertThat(Proofs.of(problem, SOON.start()).all().run()).isEmpty();
    }

    @Test
    void aDoorThatLeavesNoRoomForTheClearance() {
        Problem.Builder trip = Scenes.in(furnished(0.8));

        assertProved(trip.robot(Scenes.ROBOT.withClearance(0.11)).to(7, 4), "clearance of 0.110 m");
        assertNoProof(trip.robot(Scenes.ROBOT.withClearance(0.1)).to(7, 4));
    }

    @Test
    void aGoalOnATarget() {
        Problem.Builder delivery = withACrate(1.2, 2).target("crate", Goal.at(6, 2));

        assertProved(delivery.to(6.2, 2), "\"crate\"", "the robot", "do not both fit");
        assertNoProof(delivery.to(6.6, 2));
    }

    @Test
    void twoObjectsOnOneTarget() {
        Problem.Builder delivery = withACrate(1.2, 2).target("crate", Goal.at(6, 2));

        assertProved(delivery.target("stool 0", Goal.at(6, 2.1)).build(), "\"crate\"", "\"stool 0\"");
        assertNoProof(withACrate(1.2, 2)
                .target("crate", Goal.at(6, 2))
                .target("stool 0", Goal.at(6, 2.5))
                .build());
    }

    @Test
    void aPusherAndADoorShutByWhatMayOnlyBePulled() {
        Problem.Builder trip = Scenes.in(furnished(1)
                .movable(Obstacle.builder("cart", CRATE)
                        .pose(Pose.of(4, 2.5))
                        .handling(Handling.PULL_ONLY)
                        .build()));

        assertProved(trip.actions(ActionSpaces.push()).to(7, 4), "\"cart\"", "pull-only", "contact");
        assertNoProof(trip.actions(ActionSpaces.grasp()).to(7, 4));
    }

    @Test
    void anObjectThatTheRobotCannotGetTo() {
        assertProved(withACrate(0.4, 6).target("crate", Goal.at(7, 3)).build(), "out of reach of \"crate\"");
        assertNoProof(withACrate(0.6, 6).target("crate", Goal.at(7, 3)).build());
    }

    @Test
    void aTargetInAZoneToKeepClear() {
        Problem.Builder delivery = withACrate(1.2, 2).target("crate", Goal.at(6, 2));

        assertNoProof(delivery.keepClear(Shape.box(6.31, 1, 7.5, 3)).build());
        assertProved(delivery.keepClear(Shape.box(5, 1, 6.1, 3)).build(), "keepClear[1]");
    }

    @Test
    void aTargetThatCanBeMetAndARegionThatCannot() {
        Problem.Builder delivery = withACrate(0.4, 2).target("crate", Goal.at(3, 2));

        assertProved(delivery.to(GoalRegion.near(Point.of(6, 2.5), 1)), "is cut off");
        assertNoProof(delivery.to(GoalRegion.near(Point.of(6, 2.5), 2.5)));
    }

    @Test
    void aTurnThatTheActionsLackEndsTheSearchButIsNoProof() {
        Problem turned = withACrate(1.2, 2)
                .actions(ActionSpaces.slide())
                .target("crate", Goal.at(Pose.of(3, 2, 0.7)))
                .build();
        Outcome outcome = Planners.auto().plan(turned, SOON);

        assertThat(outcome.status()).isEqualTo(Status.NOT_FOUND);
        assertThat(outcome.reason()).contains("slide", "never turn it");
    }

    @Test
    void aBoxInACornerEndsAPushersSearchButIsNoProof() {
        Problem.Builder delivery = Scenes.in(furnished(1.2).movable("box", Shape.box(0, 0, 0.6, 0.6), 5))
                .from(2, 2)
                .target("box", Goal.at(2, 1));
        Outcome outcome =
                Planners.auto().plan(delivery.actions(ActionSpaces.push()).build(), SOON);

        assertThat(outcome.status()).isEqualTo(Status.NOT_FOUND);
        assertThat(outcome.reason()).contains("\"box\"", "the actions push have no motion");
        assertThat(Scenes.solve(
                                Planners.auto(),
                                delivery.actions(ActionSpaces.grasp()).build())
                        .movedObjects())
                .containsExactly("box");
    }

    @Test
    void whatStaysWhereItIsIsNamedAndNotCalledFixed() {
        Obstacle person = Obstacle.builder("visitor", Shape.circle(0.25))
                .pose(Pose.of(4, 2.5))
                .stuck(true)
                .build();
        Outcome outcome =
                Planners.auto().plan(Scenes.in(furnished(1).movable(person)).to(7, 4), SOON);

        assertThat(outcome.status()).isEqualTo(Status.UNREACHABLE);
        assertThat(outcome.reason()).contains("\"visitor\"").doesNotContain("fixed obstacles");
    }

    @Test
    void fixedObstaclesAreCalledByTheIdsThatTheyWereGiven() {
        assertProved(
                Scenes.in(furnished(1).fixed("gate", Shape.box(3.95, 2, 4.05, 3)))
                        .to(7, 4),
                "\"gate\"");
    }

    @Test
    void anObjectOnTilesThatCanNeverBePushedToItsTargetIsNamed() {
        World world = World.builder()
                .bounds(0, 0, 5, 5)
                .movable("crate", Shape.rectangle(1, 1), Pose.of(0.5, 2.5), 5)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.disc(0.5).withStep(1))
                .actions(ActionSpaces.push())
                .from(3.5, 3.5)
                .target("crate", Goal.at(2.5, 2.5))
                .build();

        assertProved(problem, "\"crate\" cannot get to its target");
    }

    @Test
    void anObjectThatATeamLeavesForAnotherRobotsGoalIsNotCalledStuck() {
        World world = furnished(1).movable("desk", CRATE, Pose.of(4, 2.5), 10).build();
        Problem toTheDesk = Scenes.in(furnished(1)).world(world).to(GoalRegion.near("desk", 1));
        TeamMember passer = TeamMember.of("passer", Scenes.ROBOT, ActionSpaces.grasp(), Pose.of(2, 2));
        TeamProblem team = TeamProblem.of(world, List.of(TeamMember.of("clerk", toTheDesk), passer.to(7, 1)));

        assertThat(new TeamPlanner().plan(team, SOON).toString()).doesNotContain("stuck");
    }

    @Test
    void aLoadTooHeavyForEveryRobotOfATeamIsNotCalledStuck() {
        World world = furnished(1).movable("safe", CRATE, Pose.of(4, 2.5), 200).build();
        TeamMember weak = TeamMember.of("weak", Scenes.ROBOT.withPayload(30), ActionSpaces.grasp(), Pose.of(1, 1));
        TeamMember strong = TeamMember.of("strong", Scenes.ROBOT.withPayload(120), ActionSpaces.grasp(), Pose.of(2, 2));
        TeamOutcome outcome =
                new TeamPlanner().plan(TeamProblem.of(world, List.of(weak.to(7, 1), strong)), Scenes.BUDGET);

        assertThat(outcome.status()).isEqualTo(Status.UNREACHABLE);
        assertThat(outcome.reason()).contains("\"safe\"", "payload").doesNotContain("stuck");
    }
}
