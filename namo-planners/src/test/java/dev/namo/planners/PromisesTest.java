package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Objective;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.generate.Lp1Generator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What holds for any problem. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class PromisesTest {
    private static final Budget BUDGET = Budget.ofExpansions(300_000);

    /** A furnished floor with a robot, an action space and an objective that follow from the seed. */
    private static Problem any(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Robot robot = (random.nextBoolean() ? Robot.disc(0.25) : Robot.polygon(Shape.rectangle(0.5, 0.4)))
                .withDrive(Drive.values()[random.nextInt(2)]);
        return new Lp1Generator()
                .withRooms(2, 2).generate(seed).problem().toBuilder()
                        .robot(robot.withReach(0.12).withClearance(0.05))
                        .actions(random.nextBoolean() ? ActionSpaces.grasp() : ActionSpaces.push())
                        .objective(
                                random.nextBoolean()
                                        ? Objective.fewestObjects()
                                        : Prices.perMetre(1).withHold(2).withWork(0.05))
                        .build();
    }

    @Property(tries = 16, seed = "1")
    void looseningAProblemNeverLosesItsPlan(@ForAll long seed) {
        Problem strict = any(seed);
        Robot robot = strict.robot();
        assertThat(Planners.auto().plan(strict, BUDGET).isSolved()).isTrue();

        for (Problem.Builder looser : List.of(
                strict.toBuilder().robot(robot.withClearance(0)),
                strict.toBuilder().robot(robot.withReach(0.3)),
                strict.toBuilder().tolerance(0.8))) {
            assertThat(Planners.auto().plan(looser.build(), BUDGET).status()).isEqualTo(Status.SOLVED);
        }
    }

    @Property(tries = 16, seed = "2")
    void slicingASearchNeverChangesItsPlan(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int slice) {
        Problem problem = seed % 4 == 0 ? Puzzles.LOCK : any(seed);
        Search search = Planners.auto().start(problem, BUDGET);

        Optional<Outcome> sliced = Optional.empty();
        while (sliced.isEmpty()) {
            sliced = search.advance(Budget.ofExpansions(slice));
        }

        assertThat(sliced.get().orElseThrow())
                .isEqualTo(Planners.auto().plan(problem, BUDGET).orElseThrow());
    }

    @Test
    void aWarmUpEndsEvenIfItsSampleHasNoPlan() {
        List<Pose> asked = new ArrayList<>();
        Problem hopeless = Scenes.door()
                .placementCost((world, placed) -> asked.add(placed.pose()) ? Double.POSITIVE_INFINITY : 0)
                .to(7, 4);

        Planners.warmUp(Duration.ZERO, hopeless);
        assertThat(asked).isEmpty();
        assertThatCode(() -> Planners.warmUp(Duration.ofMillis(20), hopeless)).doesNotThrowAnyException();
        assertThatCode(() -> Planners.warmUp(Duration.ofMillis(20))).doesNotThrowAnyException();
    }
}
