package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class ShorteningTest {
    /** A plan that moves things about at random first, and only then solves the problem. */
    private static Optional<Plan> roundabout(Problem problem, SplittableRandom random) {
        Outcome outcome = new Attempt("roundabout", problem, Scenes.BUDGET, attempt -> {
                    MoveTree<FreeFloor> tree = Level.of(problem, 0).tree(attempt, 0);
                    Branch branch = tree.root();
                    for (int i = 0; i < 12 && (i < 4 || !tree.finish(branch).run()); i++) {
                        List<ManipSearch.Result> moves = Scenes.motions(
                                tree,
                                branch,
                                random.nextInt(tree.floor().layout().size()));
                        branch = moves.isEmpty()
                                ? branch
                                : branch.then(
                                        moves.get(random.nextInt(moves.size())).moves());
                    }
                    return Task.done(true);
                })
                .finish();
        return outcome.isSolved() ? Optional.of(outcome.orElseThrow()) : Optional.empty();
    }

    @Property(tries = 60, seed = "41", shrinking = ShrinkingMode.OFF)
    void keepsAPlanValidAndNeverMakesItWorse(@ForAll long seed) {
        Problem problem =
                Puzzles.random(seed).toBuilder().actions(ActionSpaces.slide()).build();
        Optional<Plan> plan = roundabout(problem, new SplittableRandom(seed));
        Assume.that(plan.isPresent());

        Plan shorter = Planners.shorten(problem, plan.get(), Scenes.BUDGET);

        assertThat(PlanValidator.check(problem, shorter)).isEmpty();
        assertThat(problem.costs().of(shorter))
                .isLessThanOrEqualTo(problem.costs().of(plan.get()));
        Statistics.collect(shorter.manipulations() < plan.get().manipulations());
        Statistics.coverage(cases -> cases.check(true).percentage(share -> share > 70));
    }

    @Test
    void dropsWhatWasNotNeededAndMergesTheRest() {
        Problem door = Scenes.door().from(3.2, 2.5).to(7, 4);
        Problem problem = door.toBuilder()
                .world(door.world()
                        .with(Obstacle.builder("bin", Shape.box(0.8, 3.8, 1.2, 4.2))
                                .build()))
                .build();
        List<Step> steps = new ArrayList<>();
        for (double x : new double[] {4, 3.5, 3}) {
            steps.add(Step.manipulation(
                    List.of(Pose.of(x - 0.8, 2.5), Pose.of(x - 1.3, 2.5)),
                    "crate",
                    List.of(Pose.of(x, 2.5), Pose.of(x - 0.5, 2.5))));
        }
        steps.add(Step.walk(List.of(Pose.of(1.7, 2.5), Pose.of(1.6, 4))));
        steps.add(Step.manipulation(
                List.of(Pose.of(1.6, 4), Pose.of(1.9, 4)), "bin", List.of(Pose.of(1, 4), Pose.of(1.3, 4))));
        steps.add(Step.walk(
                List.of(Pose.of(1.9, 4), Pose.of(3.3, 3.4), Pose.of(3.3, 2.5), Pose.of(5, 2.5), Pose.of(7, 4))));
        Plan clumsy = Plan.of(problem.world(), problem.start(), steps);

        Plan shorter = Planners.shorten(problem, clumsy, Scenes.BUDGET);

        assertThat(shorter.movedObjects()).containsExactly("crate");
        assertThat(shorter.manipulations()).isOne();
        assertThat(shorter.work()).isLessThan(0.7 * clumsy.work());
        assertThat(Planners.shorten(problem, clumsy, Budget.ofExpansions(0))).isEqualTo(clumsy);
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Planners.shorten(problem, Plan.of(problem.world(), problem.start(), List.of()), Scenes.BUDGET))
                .withMessageContaining("only a valid plan");
    }
}
