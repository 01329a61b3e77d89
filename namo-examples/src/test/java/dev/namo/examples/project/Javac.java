package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Checks sources against the tests' class path, or compiles against another. */
final class Javac implements AutoCloseable {
    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final JavaFileManager jars = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

    /** Source text that is reported under any name, whatever class it declares. */
    static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(URI.create("text:/source"), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getName() {
                return name;
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return !simpleName.endsWith("-info") || name.endsWith(simpleName + kind.extension);
            }
        };
    }

    /** Each error and warning, as "name:line: message". */
    List<String> faults(List<JavaFileObject> sources, String... options) throws IOException {
        List<String> faults = new ArrayList<>();
        DiagnosticListener<JavaFileObject> listener = fault -> {
            if (fault.getKind() != Diagnostic.Kind.NOTE) {
                String name =
                        fault.getSource() == null ? "javac" : fault.getSource().getName();
                faults.add(name + ":" + fault.getLineNumber() + ": " + fault.getMessage(Locale.ROOT));
            }
        };
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
        arguments.addAll(List.of(options));
        ((JavacTask) compiler.getTask(null, jars, listener, arguments, null, sources)).analyze();
        return faults;
    }

    /** Compiles sources into a jar, and keeps the classes in a folder beside it. */
    Path jar(List<JavaFileObject> sources, List<Path> classPath, Path jar) throws IOException {
        Path classes = Files.createDirectories(Path.of(jar + ".classes"));
        String path = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        List<String> options =
                List.of("-proc:none", "-nowarn", "--release", "17", "-cp", path, "-d", classes.toString());
        StringWriter log = new StringWriter();
        assertThat(compiler.getTask(log, jars, null, options, null, sources).call())
                .as(log::toString)
                .isTrue();
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
                .isZero();
        return jar;
    }

    @Override
    public void close() throws IOException {
        jars.close();
    }
}
