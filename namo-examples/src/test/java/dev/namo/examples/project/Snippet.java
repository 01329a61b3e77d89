package dev.namo.examples.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A block of Java in a Markdown page.
 *
 * @param line the line of its opening fence
 * @param output the lines that the page says it prints, or none if the page does not say
 */
record Snippet(String page, int line, List<String> code, List<String> output) {
    private static final Pattern FENCE = Pattern.compile("\\s*```+\\s*java(\\s.*)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TOP_LEVEL = Pattern.compile("(package|import|public) .*");
    private static final Pattern PUBLIC_CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");
    private static final List<String> JDK = List.of("java.util", "java.util.concurrent", "java.time", "java.nio.file");

    /** Fields, so that a block may declare its own variable of the same name. */
    private static final String GIVEN =
            "static World world; static Problem problem; static Plan plan; static Budget budget; static Robot robot;";

    static List<Snippet> in(Path page) throws IOException {
        return in(Checkout.ROOT.relativize(page).toString(), Files.readString(page));
    }

    static List<Snippet> in(String page, String markdown) {
        List<String> lines = markdown.lines().toList();
        List<Snippet> snippets = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (FENCE.matcher(lines.get(i)).matches()) {
                snippets.add(new Snippet(page, i + 1, blockAt(lines, i), outputAfter(lines, i)));
            }
        }
        return snippets;
    }

    private static List<String> blockAt(List<String> lines, int fence) {
        return lines.stream()
                .skip(fence + 1)
                .takeWhile(text -> !text.strip().startsWith("```"))
                .toList();
    }

    /** The text block that a paragraph introduces with "prints:", if one comes before the next block of Java. */
    private static List<String> outputAfter(List<String> lines, int fence) {
        for (int i = fence + 2; i < lines.size(); i++) {
            if (FENCE.matcher(lines.get(i)).matches()) {
                break;
            }
            if (lines.get(i).equals("```text") && lines.get(i - 2).endsWith("prints:")) {
                return blockAt(lines, i);
            }
        }
        return List.of();
    }

    /** The README's blocks and the manual's. */
    static List<Snippet> all() throws IOException {
        List<Snippet> snippets = new ArrayList<>(in(Checkout.ROOT.resolve("README.md")));
        for (Path page : Checkout.filesIn(Checkout.ROOT.resolve("docs"), ".md")) {
            snippets.addAll(in(page));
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
        return imports + "public class " + className() + " { " + GIVEN
                + " public static void main(String[] args) throws Exception {" + placed + "\n}}";
    }

    /** The public class of its {@link #source}. */
    String className() {
        Matcher declared = PUBLIC_CLASS.matcher(text());
        if (declared.find()) {
            return declared.group(1);
        }
        return "Statements_" + page.replaceAll("\\W", "_") + "_" + line;
    }
}
