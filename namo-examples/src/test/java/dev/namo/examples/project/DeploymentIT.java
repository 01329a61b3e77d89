package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deploys NAMO to a folder, and builds and runs the README's class in a project that knows only that folder. */
class DeploymentIT {
    private static final String VERSION = System.getProperty("namo.version");

    private static Sandbox sandbox;
    private static Path repository;
    private static Path project;
    private static String mainClass;

    @BeforeAll
    static void deployAndBuild(@TempDir Path folder) throws Exception {
        sandbox = new Sandbox(folder);
        repository = folder.resolve("repository");
        deploy(folder.resolve("namo"));
        project = sandbox.copy(Path.of("target/test-classes/user-project"), "user-project");
        addTheReadmesClass();
        sandbox.maven(project, "package", "-Dfolder.url=" + repository.toUri());
    }

    /** Deploys from a copy, with the classes that are already compiled, so that the running build is left alone. */
    private static void deploy(Path copy) throws Exception {
        Stream<String> modules = Checkout.PUBLISHED.stream()
                .flatMap(module -> Stream.of(module + "/pom.xml", module + "/src", module + "/target/classes"));
        Stream<String> rest =
                Stream.of("pom.xml", "LICENSE", "config", "namo-examples/pom.xml", "namo-planners/target/test-classes");
        for (String part : Stream.concat(modules, rest).toList()) {
            sandbox.copy(Checkout.ROOT.resolve(part), "namo/" + part);
        }
        sandbox.maven(
                copy,
                "--projects=!namo-examples",
                "-DskipTests",
                "-Dmaven.main.skip",
                "-Dmaven.test.skip",
                "-Dmaven.javadoc.skip",
                "-DaltDeploymentRepository=folder::" + repository.toUri(),
                "verify",
                "org.apache.maven.plugins:maven-deploy-plugin:deploy");
    }

    private static void addTheReadmesClass() throws IOException {
        String code = Snippet.in(Checkout.ROOT.resolve("README.md")).get(0).text();
        Matcher name = Pattern.compile("(?m)^public (?:final )?class (\\w+)").matcher(code);
        assertThat(name.find())
                .as("The README's first Java block is a public class")
                .isTrue();
        // A module cannot use the unnamed package.
        mainClass = "user." + name.group(1);
        String source = "package user; " + code.replaceFirst("(?m)^package .*;", "");
        for (String module : List.of("class-path", "module-path")) {
            Path folder = Files.createDirectories(project.resolve(module).resolve("src/main/java/user"));
            Files.writeString(folder.resolve(name.group(1) + ".java"), source);
        }
    }

    @Test
    void theReadmesClassRunsOnTheClassPath() throws Exception {
        assertMovesSomething(sandbox.java("--class-path", path("class-path"), mainClass));
    }

    @Test
    void theReadmesClassRunsOnTheModulePath() throws Exception {
        assertMovesSomething(sandbox.java("--module-path", path("module-path"), "--module", "user/" + mainClass));
    }

    /** A step names the object that it moves. */
    private static void assertMovesSomething(String printed) throws IOException {
        String code = Snippet.in(Checkout.ROOT.resolve("README.md")).get(0).text();
        String[] movables = Pattern.compile("movable\\(\"([^\"]+)\"")
                .matcher(code)
                .results()
                .map(movable -> movable.group(1))
                .toArray(String[]::new);
        assertThat(printed).containsAnyOf(movables);
    }

    @Test
    void thePlannersBringInOnlyJtsEclipseCollectionsSlf4jAndJspecify() throws IOException {
        assertThat(dependencies("class-path"))
                .map(jar -> jar.getParent().getParent().getFileName().toString())
                .containsExactlyInAnyOrder(
                        "namo-planners",
                        "namo-geometry",
                        "namo-api",
                        "jts-core",
                        "eclipse-collections",
                        "eclipse-collections-api",
                        "slf4j-api",
                        "jspecify");
    }

    @Test
    void theUserGetsThisBuildsJarsAndNoOlderOnes() throws IOException {
        for (String module : List.of("namo-api", "namo-geometry", "namo-planners")) {
            assertThat(jar(sandbox.localRepository(), module, "")).hasSameBinaryContentAs(Checkout.jar(module, ""));
        }
    }

    @Test
    void jarsPackedLaterAndElsewhereHaveTheSameBytes() throws IOException {
        for (String module : Checkout.PUBLISHED) {
            assertThat(jar(repository, module, "")).hasSameBinaryContentAs(Checkout.jar(module, ""));
            assertThat(jar(repository, module, "-sources")).hasSameBinaryContentAs(Checkout.jar(module, "-sources"));
        }
    }

    @Test
    void theJavadocJarsShowTheExportedPackagesAndNoOthers() throws IOException {
        for (String module : Checkout.PUBLISHED) {
            assertThat(packages(Checkout.jar(module, "-javadoc"), "/package-summary.html"))
                    .map(name -> name.substring(name.lastIndexOf("dev.namo.")))
                    .containsExactlyInAnyOrderElementsOf(Checkout.exported(module));
        }
    }

    @Test
    void aUsersTestInheritsAContract() throws IOException {
        assertThat(packages(jar(repository, "namo-planners", "-tests"), ".class"))
                .containsOnly(Checkout.CONTRACT);
        assertThat(project.resolve("class-path/target/surefire-reports/InheritedTest.txt"))
                .content()
                .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0");
    }

    /** In a repository, a snapshot's file is named by the time of its deployment and a build number. */
    private static Path jar(Path repository, String module, String classifier) throws IOException {
        String version = VERSION.replace(".", "\\.").replace("SNAPSHOT", "\\d{8}\\.\\d{6}-\\d+");
        List<Path> jars = Checkout.filesIn(repository.resolve("dev/namo/" + module + "/" + VERSION), ".jar").stream()
                .filter(jar -> jar.getFileName().toString().matches(module + "-" + version + classifier + "\\.jar"))
                .toList();
        assertThat(jars).as("%s%s in %s", module, classifier, repository).hasSize(1);
        return jars.get(0);
    }

    private static Path usersJar(String module) {
        return project.resolve("%s/target/%1$s-1.jar".formatted(module));
    }

    private static List<Path> dependencies(String module) throws IOException {
        try (JarFile jar = new JarFile(usersJar(module).toFile())) {
            String classPath = jar.getManifest().getMainAttributes().getValue("Class-Path");
            return Stream.of(classPath.split(" "))
                    .map(sandbox.localRepository()::resolve)
                    .toList();
        }
    }

    private static String path(String module) throws IOException {
        return Stream.concat(Stream.of(usersJar(module)), dependencies(module).stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static List<String> packages(Path archive, String ending) throws IOException {
        try (JarFile jar = new JarFile(archive.toFile())) {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(ending))
                    .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                    .toList();
        }
    }
}
