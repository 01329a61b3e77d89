package dev.namo.planners.rearrange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Problems drawn in text. */
final class Floors {
    static final Budget BUDGET = Budget.ofExpansions(3_000_000);

    private Floors() {}

    /** Tiles of one metre: # is a wall, @ the robot, ! its goal, A a box and a that box's target, if it has one. */
    static Problem.Builder drawn(String... rows) {
        World.Builder world = World.builder().bounds(0, 0, rows[0].length(), rows.length);
        Map<Character, Pose> marks = new TreeMap<>();
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[0].length(); x++) {
                char mark = rows[rows.length - 1 - y].charAt(x);
                marks.put(mark, Pose.of(x + 0.5, y + 0.5));
                if (mark == '#') {
                    world.fixed(Shape.box(x, y, x + 1, y + 1));
                } else if (Character.isUpperCase(mark)) {
                    world.movable("" + mark, Shape.rectangle(0.8, 0.8), marks.get(mark), 10);
                }
            }
        }
        Problem.Builder problem = Problem.in(world.build())
                .robot(Robot.disc(0.4).withReach(0.25))
                .actions(ActionSpaces.straightPush())
                .from(marks.get('@'));
        marks.forEach((mark, at) -> {
            if (Character.isLowerCase(mark)) {
                problem.target("" + Character.toUpperCase(mark), Goal.at(at.x(), at.y()));
            }
        });
        return marks.containsKey('!')
                ? problem.to(marks.get('!').x(), marks.get('!').y()).toBuilder()
                : problem;
    }

    static List<Planner> planners() {
        return List.of(
                new LPlan(),
                new ElPlan(),
                new PushSearch(),
                new PushSearch().optimal(),
                new BasicPlanner(),
                Planners.auto());
    }

    /** The plan, which the validator has passed. */
    static Plan solve(Planner planner, Problem problem) {
        Plan plan = planner.plan(problem, BUDGET).orElseThrow();
        assertThat(PlanValidator.check(problem, plan)).isEmpty();
        return plan;
    }

    /** The metres that boxes of 10 kg were pushed. */
    static long pushes(Plan plan) {
        return Math.round(plan.work() / 10);
    }
}
