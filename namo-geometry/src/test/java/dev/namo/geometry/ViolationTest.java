package dev.namo.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.geometry.validation.Fault;
import dev.namo.geometry.validation.Rule;
import org.junit.jupiter.api.Test;

class ViolationTest {
    @Test
    void everyRuleOfTheChecksIsAPublicRuleAndReadsTheSame() {
        assertThat(Rule.values()).hasSameSizeAs(Violation.Rule.values());
        for (Rule rule : Rule.values()) {
            Fault fault = new Fault(rule, 3, "it goes wrong");

            assertThat(Violation.of(fault).rule().name()).isEqualTo(rule.name());
            assertThat(Violation.of(fault)).hasToString(fault.toString());
        }
    }
}
