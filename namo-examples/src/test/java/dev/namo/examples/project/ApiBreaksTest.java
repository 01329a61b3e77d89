package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiBreaksTest {
    @TempDir
    Path folder;

    private Path jar(String name, String members) throws IOException {
        String text = "package api; import java.util.List; public final class Api {" + members + "}";
        try (Javac javac = new Javac()) {
            return javac.jar(List.of(Javac.source("Api.java", text)), List.of(), folder.resolve(name));
        }
    }

    private List<String> breaks(String before, String after) throws Exception {
        return ApiBreaks.between(
                List.of(jar("before.jar", before)), List.of(jar("after.jar", after)), List.of(), Set.of("api"));
    }

    @Test
    void findsEachKindOfBreak() throws Exception {
        List<String> breaks = breaks("""
                public enum Drive { LEGS }
                public sealed interface Answer { final class Yes implements Answer {} }
                public record Place(int x) {}
                public interface Open {}
                public interface Closed {}
                public static class Hidden {}
                public static final class Made { public Made(int x) {} }
                public int field;
                public void gone() {}
                public void reads() {}
                public List<String> gives() { return null; }
                public void takes(List<String> names) {}
                """, """
                public enum Drive { LEGS, WHEELS }
                public sealed interface Answer {
                    final class Yes implements Answer {}
                    final class No implements Answer {}
                }
                public record Place(int x, int y) { public Place(int x) { this(x, 0); } }
                public interface Open { void more(); }
                public sealed interface Closed { final class Only implements Closed {} }
                public static final class Made { Made(int x) {} }
                static class Hidden {}
                public long field;
                public void reads() throws Exception {}
                public List<Long> gives() { return null; }
                public void takes(List<Long> names) {}
                """);

        assertThat(breaks.stream().map(line -> line.replaceAll("api.Api.|[:.].*", "")))
                .containsOnly(
                        "Drive", "Answer", "Place", "Open", "Closed", "Hidden", "Made", "field", "gone", "reads",
                        "gives", "takes");
    }

    @Test
    void letsAdditionsAndHiddenChangesPass() throws Exception {
        assertThat(breaks("public interface Open {} enum Inner { A } void inner() {} Api(int x) {}", """
                        public interface Open { default void more() {} static void made() {} }
                        public interface Fresh { void any(); }
                        public void added() {}
                        enum Inner { B }
                        Api(long x) {}
                        """))
                .isEmpty();
    }
}
