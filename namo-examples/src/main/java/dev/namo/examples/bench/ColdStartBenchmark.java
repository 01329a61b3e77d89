package dev.namo.examples.bench;

import dev.namo.io.SceneFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The {@code plan} command, from the start of a new JVM to its end. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class ColdStartBenchmark {
    /** What {@link Scenes} calls it. */
    @Param("5x5-rooms")
    public String scene;

    private Path file;

    /** Writes the scene to a file, unless it is one. */
    @Setup
    public void write() throws IOException {
        file = Path.of(scene);
        if (!Files.exists(file)) {
            file = Files.createTempFile("namo", ".json");
            file.toFile().deleteOnExit();
            SceneFile.write(file, Scenes.named(scene));
        }
    }

    /** Runs the command. */
    @Benchmark
    public void plan() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        int status = new ProcessBuilder(java, "-cp", classPath, "dev.namo.examples.cli.Main", "plan", file.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException("plan " + file + " ended with status " + status);
        }
    }
}
