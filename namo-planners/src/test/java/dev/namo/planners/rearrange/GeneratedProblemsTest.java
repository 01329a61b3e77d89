package dev.namo.planners.rearrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.planners.Planners;
import dev.namo.planners.generate.RearrangementGenerator;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedProblemsTest {
    private static Problem generate(int objects, int detours, long seed) {
        return new RearrangementGenerator()
                .withObjects(objects)
                .withDetours(detours)
                .generate(seed)
                .problem();
    }

    private static Stream<List<String>> orders(Collection<String> ids) {
        return ids.isEmpty()
                ? Stream.of(List.of())
                : ids.stream().flatMap(first -> orders(
                                ids.stream().filter(id -> !id.equals(first)).toList())
                        .map(rest ->
                                Stream.concat(Stream.of(first), rest.stream()).toList()));
    }

    @Property(tries = 30, seed = "1")
    void lplanSolvesEveryLinearProblem(@ForAll @IntRange(min = 1, max = 12) int objects, @ForAll long seed) {
        RearrangementGenerator.Sample sample =
                new RearrangementGenerator().withObjects(objects).generate(seed);

        Plan plan = Floors.solve(new LPlan(), sample.problem());

        assertThat(BruteForce.works(sample.problem(), sample.order())).isTrue();
        assertThat(BruteForce.works(sample.problem(), plan.movedObjects())).isTrue();
    }

    @Property(tries = 20, seed = "2")
    void graphsAndClassesAgreeWithBruteForce(@ForAll @IntRange(min = 3, max = 4) int objects, @ForAll long seed) {
        Problem problem = generate(objects, 3, seed);
        List<List<String>> all = orders(problem.targets().keySet()).toList();
        List<List<String>> working =
                all.stream().filter(order -> BruteForce.works(problem, order)).toList();

        for (PrecedenceGraph.Ordering edge :
                PrecedenceGraphs.of(problem, Floors.BUDGET).maximal().edges()) {
            assertThat(working).allMatch(order -> order.indexOf(edge.before()) < order.indexOf(edge.after()));
        }
        assertThat(new LPlan().onTiles().plan(problem, Floors.BUDGET).isSolved())
                .isEqualTo(!working.isEmpty());
        assertThat(ProblemClass.of(problem, 0, Floors.BUDGET))
                .isEqualTo(
                        working.equals(all)
                                ? ProblemClass.FLAT
                                : working.isEmpty() ? ProblemClass.NONE : ProblemClass.LINEAR);
    }

    @Property(tries = 20, seed = "3")
    void guidanceLosesNoOrder(@ForAll @IntRange(min = 5, max = 8) int objects, @ForAll long seed) {
        Problem problem = generate(objects, 3, seed);
        LPlan planner = new LPlan().onTiles();

        assertThat(planner.plan(problem, Floors.BUDGET).status())
                .isEqualTo(
                        planner.withoutPrecedence().plan(problem, Floors.BUDGET).status());
    }

    @Property(tries = 4, seed = "4")
    void theOptimalPlannersMatchBreadthFirstSearch(@ForAll boolean shared, @ForAll long seed) {
        Problem own = generate(2, 2, seed);
        Problem problem =
                shared ? own.toBuilder().interchangeable(own.targets().keySet()).build() : own;
        int fewest = BruteForce.fewestPushes(problem);

        assertThat(Floors.pushes(Floors.solve(new PushSearch().optimal(), problem)))
                .isEqualTo(fewest);
        Problem oneAtOnce =
                problem.toBuilder().robot(problem.robot().withChain(1)).build();
        assertThat(Floors.pushes(Floors.solve(new BasicPlanner(), oneAtOnce))).isEqualTo(fewest);
    }

    @Property(tries = 25, seed = "5")
    void autoSolvesProblemsWithDetours(@ForAll @IntRange(min = 3, max = 7) int objects, @ForAll long seed) {
        Problem problem = generate(objects, 4, seed);

        assertThat(Floors.solve(Planners.auto(), problem).movedObjects()).hasSize(objects);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 6, 12})
    void autoOrdersDozensOfBoxesWithFewStates(long seed) {
        Outcome outcome = Planners.auto().plan(generate(32, 0, seed), Floors.BUDGET);

        assertThat(outcome.isSolved()).isTrue();
        assertThat(outcome.stats().counter("planCalls")).isBetween(1L, 64L);
    }

    @Property(tries = 10, seed = "6")
    void theCheapestOrderIsNoDearerThanTheFirst(@ForAll long seed) {
        Problem problem = generate(5, 0, seed);
        long cheapest = Floors.pushes(Floors.solve(new LPlan().cheapestOrder(), problem));

        assertThat(cheapest)
                .isLessThanOrEqualTo(Floors.pushes(Floors.solve(new LPlan(), problem)))
                .isEqualTo(
                        Floors.pushes(Floors.solve(new LPlan().cheapestOrder().withoutPrecedence(), problem)));
    }

    @Test
    void improvingGoesOnToTheFewestPushes() {
        Problem problem = generate(2, 2, 5);
        Plan best = Planners.auto()
                .improving()
                .plan(problem, Budget.ofExpansions(5000))
                .orElseThrow();

        assertThat(Floors.pushes(best))
                .isEqualTo(BruteForce.fewestPushes(problem))
                .isLessThan(Floors.pushes(Floors.solve(new ElPlan(), problem)));
    }

    @Test
    void anExecutorChangesNothing() {
        Problem problem = generate(12, 0, 7);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        AtomicInteger tasks = new AtomicInteger();
        Executor counting = task -> {
            tasks.incrementAndGet();
            pool.execute(task);
        };
        try {
            Outcome parallel = new LPlan().withExecutor(counting).plan(problem, Floors.BUDGET);
            Outcome alone = new LPlan().plan(problem, Floors.BUDGET);

            assertThat(tasks).hasValue(alone.orElseThrow().movedObjects().size());
            assertThat(parallel.orElseThrow()).isEqualTo(alone.orElseThrow());
            assertThat(parallel.stats().expansions()).isEqualTo(alone.stats().expansions());
            assertThat(PrecedenceGraphs.of(problem, Floors.BUDGET, pool)
                            .maximal()
                            .edges())
                    .isNotEmpty()
                    .isEqualTo(PrecedenceGraphs.of(problem, Floors.BUDGET)
                            .maximal()
                            .edges());
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void theBudgetBindsEverySearch() {
        Problem problem = generate(10, 2, 1);
        Budget small = Budget.ofExpansions(50);

        for (Planner planner :
                List.of(new LPlan(), new ElPlan(), new PushSearch(), new BasicPlanner(), Planners.auto())) {
            assertThat(planner.plan(problem, small).status()).isEqualTo(Status.TIMEOUT);
        }
        assertThatThrownBy(() -> ProblemClass.of(problem, small)).isInstanceOf(BudgetExhaustedException.class);
        Outcome unserved = new LPlan().withExecutor(task -> {}).plan(problem, Budget.of(Duration.ofMillis(100)));
        assertThat(unserved.status()).isEqualTo(Status.TIMEOUT);
    }
}
