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
    void aConditionOrAnInterruptCancels() {
        assertThat(endOf(Budget.unlimited().cancelledWhen(() -> true).start()::check))
                .isEqualTo(Status.CANCELLED);

        Thread.currentThread().interrupt();
        Status status = endOf(Budget.unlimited().start()::check);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(status).isEqualTo(Status.CANCELLED);
    }
}
