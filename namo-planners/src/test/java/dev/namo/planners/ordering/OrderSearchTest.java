package dev.namo.planners.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Stats;
import dev.namo.geometry.search.Task;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class OrderSearchTest {
    private static final List<Integer> OBJECTS = List.of(0, 1, 2, 3, 4, 5);

    /**
     * Any object can go at any time, and a state is the objects that are pending. An order is a solution if one object
     * is its last.
     */
    private static final class OneMustBeLast implements PermutationNet<List<Integer>> {
        /** The object that must be the last, and which the search tries first. */
        private static final int LAST = 0;

        @Override
        public List<Integer> pending(List<Integer> state) {
            return state;
        }

        @Override
        public List<Integer> relax(List<Integer> state, List<Integer> kept, List<Integer> onTargets) {
            return kept;
        }

        @Override
        public Supplier<Task<Optional<List<Integer>>>> transfers(List<Integer> state, int object) {
            List<Integer> rest = state.stream().filter(other -> other != object).toList();
            boolean isAllowed = !rest.isEmpty() || object == LAST;
            Iterator<List<Integer>> ends = isAllowed ? List.of(rest).iterator() : Collections.emptyIterator();
            return () -> Task.done(ends.hasNext() ? Optional.of(ends.next()) : Optional.empty());
        }

        @Override
        public Task<Boolean> hasTransfer(List<Integer> state, int object) {
            return Task.done(true);
        }

        @Override
        public boolean reachesAll(List<Integer> state) {
            return true;
        }

        @Override
        public long key(List<Integer> state) {
            return state.stream().mapToLong(object -> 1L << object).sum();
        }

        @Override
        public Task<Boolean> finish(List<Integer> state) {
            return Task.done(true);
        }
    }

    private static Stats solve(Budget budget) {
        Meter meter = budget.start();
        assertThat(new OrderSearch<>(new OneMustBeLast(), Long.MAX_VALUE, meter)
                        .nearestFirst(OBJECTS)
                        .run())
                .isTrue();
        return meter.stats();
    }

    @Test
    void eachSetOfObjectsFailsOnlyOnce() {
        assertThat(solve(Budget.unlimited()).counter("backtracks")).isEqualTo(31);
    }

    @Test
    void withLittleMemoryItForgetsFailuresAndStillFindsTheOrder() {
        Stats stats = solve(Budget.unlimited().withMemory(100));

        assertThat(stats.counter("memoryLimits")).isPositive();
        assertThat(stats.counter("backtracks")).isGreaterThan(31);
    }
}
