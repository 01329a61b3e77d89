package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs Maven and Java in a folder of their own. That Maven has an empty local repository, and reads the outer build's
 * as its only mirror. So it writes nothing there, and needs neither the network nor the machine's settings.
 */
final class Sandbox {
    private static final String SETTINGS = """
            <settings><mirrors><mirror>
              <id>cache</id><mirrorOf>*,!folder</mirrorOf><url>%s</url>
            </mirror></mirrors></settings>
            """;

    private final Path folder;
    private final Path settings;

    Sandbox(Path folder) throws IOException {
        this.folder = folder;
        String cache = Path.of(System.getProperty("maven.cache")).toUri().toString();
        settings = Files.writeString(folder.resolve("settings.xml"), SETTINGS.formatted(cache.replace("&", "&amp;")));
    }

    Path localRepository() {
        return folder.resolve("local-repository");
    }

    /** Copies a file, or a folder with all that is in it, to a place in the sandbox. */
    Path copy(Path source, String place) throws IOException {
        Path target = folder.resolve(place);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return target;
    }

    void maven(Path project, String... arguments) throws IOException, InterruptedException {
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd");
        List<String> command = new ArrayList<>(List.of(mvn.toString(), "--batch-mode", "--quiet"));
        command.addAll(List.of("--settings", settings.toString(), "--global-settings", settings.toString()));
        command.add("-Dmaven.repo.local=" + localRepository());
        command.addAll(List.of(arguments));
        run(project, command);
    }

    /** What the program printed on its standard output. */
    String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return run(folder, command);
    }

    private String run(Path directory, List<String> command) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
        builder.environment().put("MAVEN_SKIP_RC", "true");
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        String printed = Files.readString(out);
        assertThat(process.exitValue())
                .as("%s%n%s%s", command, printed, Files.readString(err))
                .isZero();
        return printed;
    }
}
