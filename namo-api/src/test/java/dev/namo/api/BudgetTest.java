package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private static Status endOf(Runnable spending) {
        try {
            spending.run();
            return Status.SOLVED;
        } catch (BudgetExhaustedException e) {
            return e.status();
        }
    }

    @Test
    void eachStartGetsAllTheExpansions() {
        Budget budget = Budget.ofExpansions(1);
        Meter meter = budget.start();

        assertThat(endOf(meter::expand)).isEqualTo(Status.SOLVED);
        assertThat(endOf(meter::expand)).isEqualTo(Status.TIMEOUT);
        assertThat(endOf(budget.start()::expand)).isEqualTo(Status.SOLVED);
    }

    @Test
    void endsWithItsTimeButNotWithAnAgeLongOne() {
        assertThat(endOf(Budget.of(Duration.ZERO).start()::check)).isEqualTo(Status.TIMEOUT);
        assertThat(endOf(Budget.of(Duration.ofSeconds(Long.MAX_VALUE)).start()::check))
                .isEqualTo(Status.SOLVED);
    }

    @Test
    void aSearchAloneMayKeepAllTheMemory() {
        Meter meter = Budget.ofExpansions(5).withMemory(1000).withExpansions(9).start();
        MemoryAllowance states = meter.allowance(10);

        assertThat(states.mayKeep(100)).isTrue();
        assertThat(states.mayKeep(101)).isFalse();
        assertThat(states.mayKeep(Long.MAX_VALUE)).isFalse();
        assertThat(states.mayKeep(50)).isTrue();
        assertThat(meter.stats().counter("memoryLimits")).isEqualTo(2);
    }

    @Test
    void ofSearchesThatNeedTooMuchTogetherTheLargestIsRefused() {
        Meter meter = Budget.unlimited().withMemory(1000).start();
        MemoryAllowance large = meter.allowance(1);
        MemoryAllowance small = meter.allowance(1);

        assertThat(large.mayKeep(700)).isTrue();
        assertThat(small.mayKeep(400)).isTrue();
        assertThat(large.mayKeep(700)).isFalse();
        assertThat(small.mayKeep(1000)).isTrue();
    }

    @Test
    void theMemoryOfASearchThatHasEndedGoesToTheOthers() {
        Meter meter = Budget.unlimited().withMemory(1000).start();
        MemoryAllowance released = meter.allowance(1);
        MemoryAllowance running = meter.allowance(1);
        released.mayKeep(400);
        meter.allowance(1).mayKeep(300);

        assertThat(running.mayKeep(700)).isFalse();
        released.mayKeep(0);
        assertThat(running.mayKeep(700)).isTrue();
        meter.expand(1_000_000);
        assertThat(running.mayKeep(1000)).isTrue();
    }

    @Test
    void aConditionOrAnInterruptCancels() {
        assertThat(endOf(Budget.unlimited().cancelledWhen(() -> true).start()::check))
                .isEqualTo(Status.CANCELLED);

        Thread.currentThread().interrupt();
        Status status = endOf(Budget.unlimited().start()::check);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(status).isEqualTo(Status.CANCELLED);
    }
}
