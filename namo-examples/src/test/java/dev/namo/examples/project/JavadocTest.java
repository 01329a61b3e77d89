package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/**
 * Runs all of doclint on the API, except its demand for a tag on each parameter, result and exception. Doclint's own
 * switch for that would also let a missing comment pass.
 */
class JavadocTest {
    private static final Pattern MISSING_TAG = Pattern.compile(": no @(param|return|throws)\\b");

    @Test
    void theApiPassesDoclint() throws IOException {
        List<JavaFileObject> sources = new ArrayList<>(sources("namo-planners/src/test/java", Checkout.CONTRACT));
        for (String module : Checkout.PUBLISHED) {
            for (String name : Checkout.exported(module)) {
                sources.addAll(sources(module + "/src/main/java", name));
            }
        }

        assertThat(faults(sources)).isEmpty();
    }

    @Test
    void aMissingCommentOrABrokenLinkFailsButAMissingTagDoesNot() throws IOException {
        JavaFileObject source = Javac.source("Door.java", """
                /** A door. */
                public interface Door {
                    /** How far it opens under a push. */
                    double angle(double push) throws Exception;
                    void shut();
                    /** Undoes {@link #slam}. */
                    void open();
                }
                """);

        assertThat(faults(List.of(source)))
                .containsExactly("Door.java:5: no comment", "Door.java:6: reference not found");
    }

    private static List<JavaFileObject> sources(String root, String packageName) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        for (Path file :
                Checkout.filesIn(Checkout.ROOT.resolve(root).resolve(packageName.replace('.', '/')), ".java")) {
            // A contract's test is named by a sentence, which a comment would only repeat.
            String text = Files.readString(file).replace("@Test\n", "/** A test. */ @Test\n");
            sources.add(Javac.source(Checkout.ROOT.relativize(file).toString(), text));
        }
        return sources;
    }

    private static List<String> faults(List<JavaFileObject> sources) throws IOException {
        try (Javac javac = new Javac()) {
            List<String> faults = javac.faults(sources, "-Xdoclint:all/protected", "-Xmaxwarns", "1000000");
            faults.removeIf(MISSING_TAG.asPredicate());
            return faults;
        }
    }
}
