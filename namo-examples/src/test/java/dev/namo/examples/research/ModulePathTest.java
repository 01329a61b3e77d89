package dev.namo.examples.research;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples, as a module of someone else's, which sees only what the library exports to all. */
class ModulePathTest {
    private static final Path SOURCES = Path.of("src/main/java/dev/namo/examples/research");
    private static final String LIBRARY =
            ".*(namo-(api|geometry|planners)(?!.*test)|jts-core|eclipse-collections|slf4j-(api|simple)|jspecify).*";

    @TempDir
    Path folder;

    @Test
    void theyCompileInAModuleOfTheirOwnWhosePlannerIsFoundByName() throws Exception {
        List<Path> modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> (entry.endsWith("classes") ? entry.getParent().getParent() : entry)
                        .getFileName()
                        .toString()
                        .matches(LIBRARY))
                .collect(Collectors.toCollection(ArrayList::new));
        modules.add(compile(modules));
        Configuration resolved = ModuleLayer.boot()
                .configuration()
                .resolve(ModuleFinder.of(modules.toArray(Path[]::new)), ModuleFinder.of(), Set.of("lab"));
        ClassLoader loader = ModuleLayer.boot()
                .defineModulesWithOneLoader(resolved, ClassLoader.getPlatformClassLoader())
                .findLoader("lab");
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            Object planner = loader.loadClass("dev.namo.planners.Planners")
                    .getMethod("named", String.class)
                    .invoke(null, "best-first");

            assertThat(planner.getClass().getModule().getName()).isEqualTo("lab");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    private Path compile(List<Path> modules) throws IOException {
        Path descriptor = Files.writeString(folder.resolve("module-info.java"), """
                module lab {
                    requires dev.namo.planners;
                    provides dev.namo.api.Planner with dev.namo.examples.research.BestFirst;
                }
                """);
        Path classes = folder.resolve("classes");
        String modulePath = modules.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none", "-encoding", "UTF-8", "-p", modulePath, "-d", classes.toString(), descriptor.toString()));
        try (Stream<Path> sources = Files.list(SOURCES)) {
            sources.forEach(source -> arguments.add(source.toString()));
        }
        StringWriter messages = new StringWriter();
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(new PrintWriter(messages), new PrintWriter(messages), arguments.toArray(String[]::new));
        assertThat(status).as("%s", messages).isZero();
        return classes;
    }
}
