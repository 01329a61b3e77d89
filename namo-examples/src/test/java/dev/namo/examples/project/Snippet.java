package dev.namo.examples.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A block of Java in a Markdown page, whose opening fence is on the given line. */
record Snippet(String page, int line, List<String> code) {
    private static final Pattern FENCE = Pattern.compile("\\s*```+\\s*java(\\s.*)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TOP_LEVEL = Pattern.compile("(package|import|public) .*");
    private static final List<String> JDK = List.of("java.util", "java.util.concurrent", "java.time", "java.nio.file");

    /** Fields, so that a block may declare its own variable of the same name. */
    private static final String GIVEN = "World world; Problem problem; Plan plan; Budget budget; Robot robot;";

    static List<Snippet> in(Path page) throws IOException {
        return in(Checkout.ROOT.relativize(page).toString(), Files.readString(page));
    }

    static List<Snippet> in(String page, String markdown) {
        List<String> lines = markdown.lines().toList();
        List<Snippet> snippets = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (FENCE.matcher(lines.get(i)).matches()) {
                List<String> code = lines.stream()
                        .skip(i + 1)
                        .takeWhile(text -> !text.strip().startsWith("```"))
                        .toList();
                snippets.add(new Snippet(page, i + 1, code));
            }
        }
        return snippets;
    }

    String text() {
        return String.join("\n", code).stripIndent();
    }

    boolean isWholeClass() {
        return text().lines().anyMatch(TOP_LEVEL.asMatchPredicate());
    }

    /** A compilation unit in which the code has the line numbers that it has on the page. */
    String source(Set<String> packages) {
        String placed = "\n".repeat(line) + text();
        if (isWholeClass()) {
            return placed;
        }
        String imports = Stream.concat(JDK.stream(), packages.stream())
                .map(name -> "import " + name + ".*; ")
                .collect(Collectors.joining());
        return imports + "class Statements { " + GIVEN + " void run() throws Exception {" + placed + "\n}}";
    }
}
