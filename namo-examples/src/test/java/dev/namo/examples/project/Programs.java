package dev.namo.examples.project;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Programs from the manual, compiled into a jar so that a test can run them in its own JVM. */
record Programs(Path jar) {
    /** A program's source, changed so that the files that it names lie in a folder. */
    static JavaFileObject source(String page, String text, Path folder) {
        String quoted = '"' + folder.toString().replace("\\", "\\\\") + '"';
        return Javac.source(page, text.replace("Path.of(", "Path.of(" + quoted + ", "));
    }

    static Programs compile(List<JavaFileObject> sources, Path folder) throws IOException {
        List<Path> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        try (Javac javac = new Javac()) {
            return new Programs(javac.jar(sources, classPath, folder.resolve("programs.jar")));
        }
    }

    /** Calls a class's main method, and returns the lines that it prints. */
    List<String> run(String className) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream standardOutput = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        URL[] jars = {jar.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(jars, Programs.class.getClassLoader())) {
            loader.loadClass(className).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(standardOutput);
        }
        return printed.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
