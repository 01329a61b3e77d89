package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Goal;
import dev.namo.api.Outcome;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManyGoalsTest {
    private static final World WORLD =
            World.builder().bounds(0, 0, 60, 60).fixed(Shape.box(5, 0, 5.2, 30)).build();

    /** Goals in rows from a place on, a metre apart. */
    private static List<Goal> goals(int count, int x, int y) {
        return IntStream.range(0, count)
                .mapToObj(i -> Goal.at(x + i % 10 + 0.5, y + Math.floorDiv(i, 10) + 0.5))
                .toList();
    }

    private static Outcome plan(Robot robot, List<Goal> goals) {
        Problem problem = Problem.in(WORLD)
                .robot(robot)
                .actions(ActionSpaces.push())
                .from(2.5, 2.5)
                .toAnyOf(goals, List.of());
        return Planners.auto().plan(problem, Scenes.BUDGET);
    }

    @Test
    void farGoalsCostNoEffort() {
        List<Goal> near = goals(10, 6, 20);
        List<Goal> all =
                Stream.concat(near.stream(), goals(100, 45, 45).stream()).toList();
        Outcome few = plan(Scenes.ROBOT, near);
        Outcome many = plan(Scenes.ROBOT, all);

        assertThat(many.orElseThrow().length()).isCloseTo(few.orElseThrow().length(), within(0.1));
        assertThat(many.stats().expansions()).isLessThan(4 * few.stats().expansions());
    }

    @Test
    void aFarGoalBeatsManyNearOnesBehindAWall() {
        List<Goal> goals = new ArrayList<>(goals(100, 6, 0));
        goals.add(Goal.at(2.5, 27.5));
        for (Robot robot : List.of(Scenes.ROBOT, Scenes.ROBOT.withStep(1))) {
            assertThat(plan(robot, goals).orElseThrow().length()).isCloseTo(25, within(0.1));
        }
    }
}
