package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageCyclesTest {
    private static final Pattern USE = Pattern.compile("(?m)^\\s+(dev\\.namo\\S+)\\s+-> (dev\\.namo\\S+)");

    @Test
    void noPackageDependsOnItselfThroughOthers() {
        Map<String, Set<String>> uses = usesByJdeps();

        assertThat(uses.get("dev.namo.planners")).contains("dev.namo.api");
        assertThat(cycles(uses)).isEmpty();
    }

    @Test
    void aCycleIsSpelledOut() {
        Map<String, Set<String>> uses =
                Map.of("a", Set.of("b"), "b", Set.of("c", "d"), "c", Set.of("a"), "e", Set.of("a"));

        assertThat(cycles(uses)).containsExactlyInAnyOrder("a -> b -> c -> a", "b -> c -> a -> b", "c -> a -> b -> c");
    }

    private static Map<String, Set<String>> usesByJdeps() {
        // Starting below module-info.class spares jdeps from resolving the modules.
        Stream<String> folders = Stream.concat(Checkout.PUBLISHED.stream(), Stream.of("namo-examples"))
                .map(module -> Checkout.classes(module).resolve("dev").toString());
        String[] arguments =
                Stream.concat(Stream.of("-verbose:package"), folders).toArray(String[]::new);
        StringWriter report = new StringWriter();
        PrintWriter out = new PrintWriter(report);
        int status = ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, arguments);
        assertThat(status).as(report::toString).isZero();

        Map<String, Set<String>> uses = new TreeMap<>();
        USE.matcher(report.toString()).results().forEach(use -> uses.computeIfAbsent(
                        use.group(1), name -> new TreeSet<>())
                .add(use.group(2)));
        return uses;
    }

    private static List<String> cycles(Map<String, Set<String>> uses) {
        return uses.keySet().stream()
                .flatMap(start -> shortestCycle(start, uses).stream())
                .toList();
    }

    private static Optional<String> shortestCycle(String start, Map<String, Set<String>> uses) {
        Set<String> seen = new HashSet<>();
        Queue<List<String>> chains = new ArrayDeque<>(List.of(List.of(start)));
        while (!chains.isEmpty()) {
            List<String> chain = chains.remove();
            for (String next : uses.getOrDefault(chain.get(chain.size() - 1), Set.of())) {
                List<String> longer = new ArrayList<>(chain);
                longer.add(next);
                if (next.equals(start)) {
                    return Optional.of(String.join(" -> ", longer));
                }
                if (seen.add(next)) {
                    chains.add(longer);
                }
            }
        }
        return Optional.empty();
    }
}
