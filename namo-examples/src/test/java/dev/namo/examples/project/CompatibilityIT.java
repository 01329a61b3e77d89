package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the last release from the git history, and compares its API with that of the jars just built. */
class CompatibilityIT {
    private static final String COMMIT = System.getProperty("released.commit");
    private static final String EXPORTS = "exports ([\\w.]+);";
    private static final String PASSES_ON = "requires transitive ([\\w.]+);";

    private static FileSystem archive;
    private static Path release;

    @BeforeAll
    static void fetchTheRelease(@TempDir Path folder) throws Exception {
        Path zip = folder.resolve("release.zip");
        String failure = git("archive", "--format=zip", "--output=" + zip, COMMIT);
        String message =
                "The released commit %s is not in the history; in a shallow clone, run git fetch --unshallow. %s"
                        .formatted(COMMIT, failure);
        // A copy of the sources without their history can still run the other tests.
        assumeTrue(failure.isEmpty() || System.getProperty("released.required") != null, message);
        assertThat(failure).withFailMessage("%s", message).isEmpty();
        archive = FileSystems.newFileSystem(zip);
        release = archive.getPath("/");
    }

    @AfterAll
    static void close() throws IOException {
        if (archive != null) {
            archive.close();
        }
    }

    /** What went wrong, or nothing. */
    private static String git(String... arguments) throws InterruptedException {
        List<String> command = new ArrayList<>(List.of("git", "-C", Checkout.ROOT.toString()));
        command.addAll(List.of(arguments));
        try {
            Process git = new ProcessBuilder(command).redirectErrorStream(true).start();
            String printed = new String(git.getInputStream().readAllBytes());
            return git.waitFor() == 0 ? "" : "git says: " + printed;
        } catch (IOException e) {
            return e.toString();
        }
    }

    @Test
    void eachModuleStillExportsAndPassesOnWhatItDid() throws IOException {
        for (String module : Checkout.PUBLISHED) {
            assertThat(Checkout.exported(module)).containsAll(declared(release, module, EXPORTS));
            assertThat(declared(Checkout.ROOT, module, PASSES_ON)).containsAll(declared(release, module, PASSES_ON));
        }
    }

    @Test
    void nothingBreaksAUserOfTheRelease(@TempDir Path folder) throws Exception {
        Set<String> packages = new TreeSet<>(Set.of(Checkout.CONTRACT));
        List<JavaFileObject> sources = sources("namo-planners/src/test/java/" + Checkout.CONTRACT.replace('.', '/'));
        List<Path> jars = new ArrayList<>(List.of(Checkout.jar("namo-planners", "-tests")));
        for (String module : Checkout.PUBLISHED) {
            packages.addAll(declared(release, module, EXPORTS));
            sources.addAll(sources(module + "/src/main/java/dev"));
            jars.add(Checkout.jar(module, ""));
        }
        assertThat(packages).contains("dev.namo.api");
        try (Javac javac = new Javac()) {
            Path released = javac.jar(sources, libraries(), folder.resolve("release.jar"));
            assertThat(ApiBreaks.between(List.of(released), jars, libraries(), packages))
                    .as("Changes that break a user of %s", COMMIT)
                    .isEmpty();
        }
    }

    /** The tests' class path without NAMO. */
    private static List<Path> libraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.toString().endsWith(".jar"))
                .filter(jar -> !jar.getFileName().toString().startsWith("namo"))
                .toList();
    }

    private static List<String> declared(Path root, String module, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(root.resolve(module + "/src/main/java/module-info.java")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static List<JavaFileObject> sources(String folder) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(release.resolve(folder))) {
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".java")).toList()) {
                sources.add(Javac.source(file.toString(), Files.readString(file)));
            }
        }
        return sources;
    }
}
