package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every planner with every action space, footprint and drive, against the table that the manual shows. */
class MatrixTest {
    private static final Path MANUAL = Path.of("../docs/planners.md");

    /** Two small rooms, which even the exhaustive searches get through. */
    private static final World ROOMS = World.builder()
            .bounds(0, 0, 4.2, 2)
            .fixed(Shape.box(1.7, 0, 1.9, 0.5))
            .fixed(Shape.box(1.7, 1.5, 1.9, 2))
            .movable("crate", Shape.rectangle(0.6, 0.6), Pose.of(1.8, 1), 10)
            .build();

    /** The search over pushes lists every place of an object first, and dragging gives it very many in a room. */
    private static final World CORRIDOR = World.builder()
            .bounds(0, 0, 2.8, 0.8)
            .movable("crate", Shape.rectangle(0.6, 0.6), Pose.of(1.2, 0.4), 10)
            .build();

    static Stream<Planner> planners() {
        // The planner on tiles serves only problems that have some.
        return Planners.names().stream().filter(name -> !name.equals("tiles")).map(Planners::named);
    }

    static Stream<ActionSpace> actionSpaces() {
        return Stream.of(
                ActionSpaces.grasp(),
                ActionSpaces.slide(),
                ActionSpaces.straightPush(),
                ActionSpaces.push(),
                ActionSpaces.drag(),
                ActionSpaces.humanoid());
    }

    private static Stream<Robot> robots() {
        return Stream.of(Robot.disc(0.25), Robot.polygon(Shape.rectangle(0.5, 0.4)))
                .map(robot -> robot.withReach(0.2))
                .flatMap(robot -> Stream.of(robot, robot.withDrive(Drive.DIFFERENTIAL)));
    }

    @ParameterizedTest
    @MethodSource("planners")
    void solvesOrRefusesAsTheManualSays(Planner planner) throws IOException {
        List<String> row = new ArrayList<>();
        actionSpaces().forEach(actions -> {
            List<String> cells = robots().map(robot -> cell(planner, actions, robot))
                    .distinct()
                    .toList();
            assertThat(cells).as("what the robots can do with %s", actions).hasSize(1);
            row.add(cells.get(0));
        });

        assertThat(Files.readAllLines(MANUAL))
                .contains("| `" + planner.name() + "` | " + String.join(" | ", row) + " |");
    }

    private static String cell(Planner planner, ActionSpace actions, Robot robot) {
        Problem toGoal =
                Problem.in(ROOMS).robot(robot).actions(actions).from(0.5, 0.6).to(3.7, 0.5);
        Problem toTarget = Problem.in(CORRIDOR)
                .robot(robot)
                .actions(actions)
                .from(0.4, 0.4)
                .target("crate", Goal.at(2.2, 0.4))
                .build();
        boolean goal = serves(planner, toGoal);
        boolean targets = serves(planner, toTarget);
        return goal && targets ? "both" : goal ? "goal" : targets ? "targets" : "neither";
    }

    private static boolean serves(Planner planner, Problem problem) {
        if (catchThrowable(() -> planner.plan(problem, Budget.ofExpansions(0)))
                instanceof UnsupportedProblemException refusal) {
            List<String> words = Arrays.asList(refusal.getMessage().split("[ ,;]+"));
            assertThat(refusal).hasMessageStartingWith(planner.name()).hasMessageContaining("but this problem has");
            assertThat(planners().filter(other -> words.indexOf(other.name()) > 0))
                    .as("the planners that \"%s\" names", refusal.getMessage())
                    .isNotEmpty()
                    .allSatisfy(other -> other.plan(problem, Budget.ofExpansions(0)));
            return false;
        }
        Outcome outcome = planner.plan(problem, Scenes.BUDGET);
        assertThat(outcome.isSolved())
                .as("%s for a %s: %s", problem.actions(), problem.robot(), outcome)
                .isTrue();
        assertThat(PlanValidator.check(problem, outcome.orElseThrow())).isEmpty();
        assertThat(outcome.orElseThrow().movedObjects()).containsExactly("crate");
        return true;
    }
}
