package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CorpusComparisonTest {
    private static final CorpusResult SMALL = solved(1, 10, 100);
    private static final CorpusResult LARGE = solved(4, 1000, 100_000);
    private static final CorpusResult TIMEOUT = new CorpusResult(Status.TIMEOUT, 0, 0, 100);
    private static final CorpusResult PROOF = new CorpusResult(Status.UNREACHABLE, 0, 0, 100);

    private static CorpusResult solved(int objects, double cost, long expansions) {
        return new CorpusResult(Status.SOLVED, objects, cost, expansions);
    }

    /** The faults when a small problem changes beside a large one that does not. */
    private static List<String> faults(CorpusResult before, CorpusResult now) {
        return new CorpusComparison(Map.of("small", before, "large", LARGE), Map.of("small", now, "large", LARGE))
                .faults();
    }

    @Test
    void whatIsBetterOrWithinTheTolerancePasses() {
        assertThat(faults(SMALL, solved(1, 10.3, 115))).isEmpty();
        assertThat(faults(SMALL, solved(0, 50, 10))).isEmpty();
        assertThat(faults(TIMEOUT, SMALL)).isEmpty();
        assertThat(faults(TIMEOUT, PROOF)).isEmpty();
    }

    @Test
    void aDearerPlanOrALongerSearchFailsAndIsNamedFirst() {
        assertThat(faults(SMALL, solved(1, 12.1, 100)))
                .singleElement()
                .asString()
                .startsWith("the cost is 1.100 times the record\n    small: solved moving 1 for 10.00");
        assertThat(faults(SMALL, solved(1, 10, 403)))
                .singleElement()
                .asString()
                .startsWith("the expansions are 2.000 times the record\n    small: ");
        assertThat(faults(SMALL, solved(2, 10, 100)))
                .singleElement()
                .asString()
                .startsWith("the objects moved are 1 more\n    small: ");
    }

    @Test
    void aLostPlanOrProofFails() {
        assertThat(faults(SMALL, TIMEOUT)).singleElement().asString().startsWith("1 fewer are solved\n    small: ");
        assertThat(faults(PROOF, TIMEOUT)).singleElement().asString().startsWith("1 fewer are unreachable");
        assertThat(faults(SMALL, PROOF)).first().asString().startsWith("a proof and a plan contradict each other");
    }
}
