package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Drive;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.generate.Lp1Generator;
import dev.namo.planners.generate.Lp1Generator.Sample;
import dev.namo.planners.keyhole.BreadthFirst;
import dev.namo.planners.keyhole.KeyholeGraphPlanner;
import dev.namo.planners.keyhole.SelectConnect;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class Lp1CompletenessTest {
    private static final Lp1Generator FLOORS = new Lp1Generator();

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Provide
    Arbitrary<ActionSpace> actionSpaces() {
        return Arbitraries.of(
                ActionSpaces.grasp(),
                ActionSpaces.slide(),
                ActionSpaces.straightPush(),
                ActionSpaces.push(),
                ActionSpaces.drag(),
                ActionSpaces.humanoid());
    }

    private static Problem with(Sample sample, ActionSpace actions, Drive drive) {
        return sample.problem().toBuilder()
                .actions(actions)
                .robot(sample.problem().robot().withDrive(drive))
                .build();
    }

    private static void coverEach(ActionSpace actions, Drive drive) {
        Statistics.label("robot").collect(actions, drive);
        Statistics.label("robot").coverage(cases -> {
            for (ActionSpace space : new Lp1CompletenessTest()
                    .actionSpaces()
                    .allValues()
                    .orElseThrow()
                    .toList()) {
                Stream.of(Drive.values())
                        .forEach(each -> cases.check(space, each).count(count -> count > 0));
            }
        });
    }

    private static void cover(String label, boolean happened, double percent) {
        Statistics.label(label).collect(happened);
        Statistics.label(label).coverage(cases -> cases.check(true).percentage(share -> share >= percent));
    }

    @Property(tries = 72, seed = "11")
    void theKeyholeGraphMovesJustTheFewestObjects(
            @ForAll("seeds") long seed, @ForAll("actionSpaces") ActionSpace actions, @ForAll Drive drive) {
        Sample sample = FLOORS.generate(seed);

        Problem problem = with(sample, actions, drive);

        Outcome outcome = new KeyholeGraphPlanner().plan(problem, Scenes.BUDGET);

        assertThat(PlanValidator.check(problem, outcome.orElseThrow())).isEmpty();
        assertThat(outcome.orElseThrow().movedObjects()).hasSize(sample.fewestMoves());
        long opened = outcome.stats().counter("keyholes") - outcome.stats().counter("localBacktracks");
        cover("takes back a keyhole that it had opened", opened > sample.fewestMoves(), 20);
        coverEach(actions, drive);
        cover("three moves or more", sample.fewestMoves() >= 3, 30);
    }

    @Property(tries = 72, seed = "12")
    void selectConnectSolvesEveryOne(
            @ForAll("seeds") long seed, @ForAll("actionSpaces") ActionSpace actions, @ForAll Drive drive) {
        Sample sample = FLOORS.generate(seed);
        Problem problem = with(sample, actions, drive);

        Outcome outcome = new SelectConnect().plan(problem, Scenes.BUDGET);

        assertThat(PlanValidator.check(problem, outcome.orElseThrow())).isEmpty();
        assertThat(outcome.orElseThrow().manipulations()).isGreaterThanOrEqualTo(sample.fewestMoves());
        coverEach(actions, drive);
        cover("backtracks locally", outcome.stats().counter("localBacktracks") > 0, 30);
        cover("walks into a dead end", outcome.orElseThrow().manipulations() > sample.fewestMoves(), 10);
    }

    @Property(tries = 25, seed = "13")
    void autoMakesTheFewestMovesOnLargeFloorsAndNeverLessWorkThanTheKeyholeGraph(@ForAll("seeds") long seed) {
        Sample sample = FLOORS.withRooms(5, 4).generate(seed);

        Plan plan = Scenes.solve(Planners.auto(), sample.problem());

        assertThat(plan.movedObjects()).hasSize(sample.fewestMoves());
        assertThat(Scenes.solve(new KeyholeGraphPlanner(), sample.problem()).work())
                .isLessThan(1.01 * plan.work() + 1e-9);
    }

    @Property(tries = 30, seed = "14")
    void theOracleAgreesOnTinyWorlds(@ForAll("seeds") long seed) {
        Sample sample = FLOORS.withRooms(2, 2).withoutClutter().generate(seed);
        Assume.that(sample.fewestMoves() <= 2);
        Problem problem = with(sample, ActionSpaces.straightPush().withSpacing(0.3), Drive.HOLONOMIC);

        int fewest = Scenes.solve(new BreadthFirst(), problem).manipulations();

        assertThat(Scenes.solve(new KeyholeGraphPlanner(), problem).movedObjects())
                .hasSize(fewest)
                .hasSize(sample.fewestMoves());
        cover("several moves", fewest > 1, 30);
    }

    @Property(tries = 8, seed = "15")
    void theSameInputGivesTheSamePlanOnAnyThread(@ForAll("seeds") long seed) {
        Problem shared = FLOORS.generate(seed).problem();

        for (Planner planner : List.of(Planners.auto(), new KeyholeGraphPlanner(), new SelectConnect())) {
            Plan alone = Scenes.solve(planner, FLOORS.generate(seed).problem());
            assertThat(IntStream.range(0, 3).parallel().mapToObj(i -> Scenes.solve(planner, shared)))
                    .containsOnly(alone);
        }
    }
}
