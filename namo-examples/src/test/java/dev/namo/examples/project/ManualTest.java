package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java in the README and the manual, by the convention in CONTRIBUTING.md. */
class ManualTest {
    private static final Pattern PACKAGE = Pattern.compile("(dev\\.namo(?:\\.[a-z]\\w*)+)\\.[A-Z*]");
    private static final Javac JAVAC = new Javac();

    @AfterAll
    static void closeJars() throws IOException {
        JAVAC.close();
    }

    @TestFactory
    Stream<DynamicTest> everyBlockCompiles() throws IOException {
        List<Snippet> snippets = Snippet.all();
        assertThat(snippets).isNotEmpty();
        return snippets.stream()
                .map(snippet -> dynamicTest(snippet.page() + ":" + snippet.line(), () -> assertThat(faults(snippet))
                        .isEmpty()));
    }

    /** The programs read and write in a folder of their own, which has the sample map. */
    @TestFactory
    Stream<DynamicTest> blocksPrintWhatTheirPagesSay(@TempDir Path folder) throws IOException {
        for (String file : List.of("lab.yaml", "lab.png")) {
            Files.copy(Checkout.ROOT.resolve("scenes").resolve(file), folder.resolve(file));
        }
        List<Snippet> programs = Snippet.all().stream()
                .filter(snippet -> !snippet.output().isEmpty())
                .toList();
        assertThat(programs).isNotEmpty();
        List<JavaFileObject> sources = new ArrayList<>();
        for (Snippet program : programs) {
            sources.add(Programs.source(program.page(), program.source(Checkout.exported()), folder));
        }
        Programs compiled = Programs.compile(sources, folder);
        return programs.stream()
                .map(program -> dynamicTest(
                        program.page() + ":" + program.line(),
                        () -> assertThat(compiled.run(program.className())).isEqualTo(program.output())));
    }

    @Test
    void aFaultGivesPageAndLine() throws IOException {
        List<Snippet> snippets = Snippet.in("page.md", """
                ```java
                Plan plan = Planners.auto().plan(problem, budget).orElseThrow();
                plan.fly();
                ```
                - A whole class is given no imports:
                  ```java
                  public class Lost {
                      World world;
                  }
                  ```
                ```java
                dev.namo.geometry.grid.Grid grid;
                ```
                """);

        assertThat(faults(snippets.get(0))).singleElement().asString().startsWith("page.md:3: cannot find symbol");
        assertThat(faults(snippets.get(1))).singleElement().asString().startsWith("page.md:8: cannot find symbol");
        assertThat(faults(snippets.get(2))).contains("page.md:12: dev.namo.geometry.grid is not exported");
    }

    private static List<String> faults(Snippet snippet) throws IOException {
        Set<String> exported = Checkout.exported();
        List<String> faults = JAVAC.faults(List.of(Javac.source(snippet.page(), snippet.source(exported))));
        // The class path hides nothing, so the compiler would let these through.
        for (int i = 0; i < snippet.code().size(); i++) {
            Matcher named = PACKAGE.matcher(snippet.code().get(i));
            while (named.find()) {
                String name = named.group(1);
                if (!exported.contains(name) && !name.equals(Checkout.CONTRACT)) {
                    faults.add(snippet.page() + ":" + (snippet.line() + 1 + i) + ": " + name + " is not exported");
                }
            }
        }
        return faults;
    }
}
