package dev.namo.planners.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Handling;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link ActionSpace} promises. */
public abstract class ActionSpaceContract {
    private static final List<Double> STEPS = List.of(0.3, 0.1);

    /** Of more holds than this, an even spread is tried. */
    private static final int MOST_HOLDS = 8;

    /** For subclasses. */
    protected ActionSpaceContract() {}

    /** The action space to test. */
    protected abstract ActionSpace actions();

    /** The robots that it serves. By default a disc and a box, with each drive. */
    protected List<Robot> robots() {
        Robot box = Robot.polygon(Shape.rectangle(0.6, 0.4)).withReach(0.2).withClearance(0.02);
        return Stream.of(Doorway.DISC, box)
                .flatMap(robot -> Stream.of(robot, robot.withDrive(Drive.DIFFERENTIAL)))
                .toList();
    }

    /** Obstacles that each of those robots can move. By default a crate, and a concave desk that is only pushed. */
    protected List<Obstacle> obstacles() {
        return List.of(
                Obstacle.builder("crate", Shape.rectangle(0.8, 0.8))
                        .pose(Pose.of(1, 2, 0.4))
                        .build(),
                Obstacle.builder("desk", Shape.polygon(0, 0, 2, 0, 2, 0.6, 0.6, 0.6, 0.6, 1.5, 0, 1.5))
                        .mass(30)
                        .handling(Handling.PUSH_ONLY)
                        .build());
    }

    /** A problem with this action space in which something must move. By default a crate stands in a door. */
    protected Problem problem() {
        return Doorway.with(actions()).robot(robots().get(0)).to(7, 4);
    }

    private record Case(Robot robot, Obstacle obstacle, double step) {}

    private List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (Robot robot : robots()) {
            for (Obstacle obstacle : obstacles()) {
                STEPS.forEach(step -> cases.add(new Case(robot, obstacle, step)));
            }
        }
        assertThat(cases).as("robots and obstacles").isNotEmpty();
        return cases;
    }

    private List<Hold> holds(Case it) {
        List<Hold> all = actions().holds(it.robot(), it.obstacle(), it.step());
        int count = Math.min(MOST_HOLDS, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }

    private List<Motion> motions(Case it, Hold hold) {
        return actions().motions(it.robot(), it.obstacle(), hold, it.step());
    }

    @Test
    public void hasAMotionThatItAllowsForEachRobotAndObstacle() {
        for (Case it : cases()) {
            Stream<Pose> placements = holds(it).stream().flatMap(hold -> motions(it, hold).stream()
                    .map(motion -> step(it.obstacle(), hold, List.of(motion)))
                    .map(step -> step.moved().get(0).end()));

            assertThat(placements).as("%s", it).anyMatch(pose -> actions().allows(it.obstacle(), pose));
        }
    }

    @Test
    public void givesEqualAnswersToEqualQuestions() {
        ActionSpace actions = actions();
        for (Case it : cases()) {
            assertThat(actions.holds(it.robot(), it.obstacle(), it.step()))
                    .isEqualTo(actions.holds(it.robot(), it.obstacle(), it.step()));
            for (Hold hold : holds(it)) {
                assertThat(actions.motions(it.robot(), it.obstacle(), hold, it.step()))
                        .isEqualTo(actions.motions(it.robot(), it.obstacle(), hold, it.step()));
            }
        }
        assertThat(actions.walkingMoves()).isEqualTo(actions.walkingMoves());
    }

    @Test
    public void everyMotionPassesTheValidatorAndSoDoesOneAfterIt() {
        for (Case it : cases()) {
            for (Hold hold : holds(it)) {
                List<Motion> motions = motions(it, hold);
                for (int i = 0; i < motions.size(); i++) {
                    List<Motion> chain = new ArrayList<>(List.of(motions.get(i)));
                    List<Motion> next = motions(it, motions.get(i).hold());
                    if (!next.isEmpty()) {
                        chain.add(next.get(i % next.size()));
                    }
                    Step step = step(it.obstacle(), hold, chain);
                    assertValid(it.robot(), emptyFloor().movable(it.obstacle()).build(), step);
                }
            }
        }
    }

    @Test
    public void onlyDraggingChangesAHold() {
        for (Case it : cases()) {
            for (Hold hold : holds(it)) {
                assertThat(motions(it, hold))
                        .allMatch(motion -> actions().contact() == Contact.DRAG
                                || motion.hold().equals(hold));
            }
        }
    }

    @Test
    public void everyRobotCanMakeItsWalkingMoves() {
        for (Robot robot : robots()) {
            for (Pose move : actions().walkingMoves()) {
                assertThat(move).isNotEqualTo(Pose.ORIGIN);
                assertValid(robot, emptyFloor().build(), Step.walk(List.of(Pose.ORIGIN, move)));
            }
        }
    }

    @Test
    public void theDefaultPlannerMovesSomethingWithIt() {
        Problem problem = problem();
        Plan plan = Planners.auto().plan(problem, Doorway.BUDGET).orElseThrow();

        assertThat(PlanValidator.check(problem, plan)).isEmpty();
        assertThat(plan.movedObjects()).isNotEmpty().allMatch(id -> actions()
                .allows(
                        problem.world().movable(id),
                        plan.finalWorld().movable(id).pose()));
    }

    private static Step step(Obstacle obstacle, Hold hold, List<Motion> motions) {
        List<Pose> robot = new ArrayList<>(List.of(obstacle.pose().toWorld(hold.robot())));
        List<Pose> path = new ArrayList<>(List.of(obstacle.pose()));
        for (Motion motion : motions) {
            Pose next = robot.get(robot.size() - 1).toWorld(motion.robot());
            robot.add(next);
            path.add(next.toWorld(motion.hold().robot().inverse()));
        }
        return Step.manipulation(robot, obstacle.id(), path);
    }

    private static World.Builder emptyFloor() {
        return World.builder().bounds(-1000, -1000, 1000, 1000);
    }

    private void assertValid(Robot robot, World world, Step step) {
        Problem problem = Problem.in(world)
                .robot(robot)
                .actions(actions())
                .from(step.start())
                .to(step.end());
        assertThat(PlanValidator.checkSteps(problem, List.of(step)))
                .as("%s along %s", robot, step.robot())
                .isEmpty();
    }
}
