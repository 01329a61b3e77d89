package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * No kind of problem is planned worse than the record says. With {@code -Dnamo.record} this test first prints how each
 * kind has changed, and writes the record anew.
 */
class CorpusTest {
    private static final Path RECORD = Path.of("src/test/resources/corpus.txt");
    private static final String ADVICE = "CONTRIBUTING.md says how to write the record anew";

    @TestFactory
    Stream<DynamicTest> noKindIsWorseThanTheRecord() throws IOException {
        Map<String, Map<String, CorpusResult>> results = new LinkedHashMap<>();
        Corpus.kinds().forEach((kind, entries) -> results.put(kind, plan(kind, entries)));
        if (System.getProperty("namo.record") != null) {
            printChanges(CorpusRecord.read(RECORD), results);
            CorpusRecord.write(RECORD, results);
        }
        Map<String, Map<String, CorpusResult>> recorded = CorpusRecord.read(RECORD);
        assertThat(recorded.keySet()).as("The kinds on record; %s", ADVICE).isEqualTo(results.keySet());
        return results.keySet().stream()
                .map(kind -> dynamicTest(kind, () -> check(kind, recorded.get(kind), results.get(kind))));
    }

    private static Map<String, CorpusResult> plan(String kind, List<Corpus.Entry> entries) {
        Map<String, CorpusResult> results = new LinkedHashMap<>();
        for (Corpus.Entry entry : entries) {
            try {
                results.put(entry.name(), entry.planning().get());
            } catch (RuntimeException e) {
                throw new AssertionError("planning failed for " + entry.name() + " of the kind " + kind, e);
            }
        }
        return results;
    }

    private static void check(String kind, Map<String, CorpusResult> recorded, Map<String, CorpusResult> results) {
        assertThat(recorded.keySet())
                .as("The problems of %s on record; %s", kind, ADVICE)
                .isEqualTo(results.keySet());
        List<String> faults = new CorpusComparison(recorded, results).faults();
        assertThat(faults)
                .withFailMessage("%s got worse:%n  %s%nIf that is meant, %s", kind, String.join("\n  ", faults), ADVICE)
                .isEmpty();
    }

    private static void printChanges(
            Map<String, Map<String, CorpusResult>> recorded, Map<String, Map<String, CorpusResult>> results) {
        results.forEach((kind, now) -> {
            Map<String, CorpusResult> before = recorded.getOrDefault(kind, Map.of());
            boolean comparable = before.keySet().equals(now.keySet());
            System.out.printf(
                    "%-24s %s%n", kind, comparable ? new CorpusComparison(before, now).summary() : "has new problems");
        });
    }
}
