package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class PlanAsyncTest {
    private static final Problem PROBLEM = Problem.in(
                    World.builder().bounds(0, 0, 4, 4).build())
            .robot(Robot.disc(0.3))
            .actions(new Idle())
            .from(1, 1)
            .to(3, 3);

    private final List<Runnable> queue = new ArrayList<>();

    @Test
    void plansOnTheExecutorAndNotBefore() {
        Planner planner = (problem, budget) ->
                new Outcome.Unsolved(Status.NOT_FOUND, "no idea", budget.start().stats());
        CompletableFuture<Outcome> future = planner.planAsync(PROBLEM, Budget.unlimited(), queue::add);
        assertThat(future).isNotDone();
        queue.forEach(Runnable::run);
        assertThat(future.join().status()).isEqualTo(Status.NOT_FOUND);
    }

    @Test
    void cancellingTheFutureStopsASearchUnderWay() {
        List<CompletableFuture<Outcome>> futures = new ArrayList<>();
        List<Status> seen = new ArrayList<>();
        Planner planner = (problem, budget) -> {
            Meter meter = budget.start();
            meter.check();
            futures.get(0).cancel(false);
            try {
                meter.check();
            } catch (BudgetExhaustedException e) {
                seen.add(e.status());
            }
            return new Outcome.Unsolved(Status.CANCELLED, "cancelled", meter.stats());
        };
        futures.add(planner.planAsync(PROBLEM, Budget.unlimited(), queue::add));
        queue.forEach(Runnable::run);
        assertThat(seen).containsExactly(Status.CANCELLED);
        assertThat(futures.get(0)).isCancelled();
    }

    @Test
    void aSearchThatIsCancelledWhileItWaitsNeverStarts() {
        List<Problem> asked = new ArrayList<>();
        Planner planner = (problem, budget) -> {
            asked.add(problem);
            throw new IllegalStateException();
        };
        planner.planAsync(PROBLEM, Budget.unlimited(), queue::add).cancel(false);
        queue.forEach(Runnable::run);
        assertThat(asked).isEmpty();
    }

    @Test
    void aRefusalCompletesTheFuture() {
        Planner planner = (problem, budget) -> {
            throw new UnsupportedProblemException("not this kind");
        };
        CompletableFuture<Outcome> future = planner.planAsync(PROBLEM, Budget.unlimited(), Runnable::run);
        assertThatThrownBy(future::join).hasCauseInstanceOf(UnsupportedProblemException.class);
    }

    private static final class Idle implements ActionSpace {
        @Override
        public Contact contact() {
            return Contact.GRASP;
        }

        @Override
        public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
            return List.of();
        }

        @Override
        public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
            return List.of();
        }
    }
}
