package dev.namo.examples.project;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The project's own files, for the tests that check the project rather than the library. */
final class Checkout {
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();
    static final List<String> PUBLISHED =
            List.of("namo-api", "namo-geometry", "namo-planners", "namo-control", "namo-io");

    /** The one package of namo-planners' test jar. */
    static final String CONTRACT = "dev.namo.planners.contract";

    private Checkout() {}

    static Path classes(String module) {
        return ROOT.resolve(module).resolve("target/classes");
    }

    /** A jar of this build. Only integration tests have them. */
    static Path jar(String module, String classifier) {
        return ROOT.resolve(
                "%s/target/%1$s-%s%s.jar".formatted(module, System.getProperty("namo.version"), classifier));
    }

    /** The packages that a module exports to everyone. */
    static Set<String> exported(String module) throws IOException {
        Set<String> packages = new TreeSet<>();
        try (InputStream in = Files.newInputStream(classes(module).resolve("module-info.class"))) {
            ModuleDescriptor.read(in).exports().stream()
                    .filter(export -> !export.isQualified())
                    .forEach(export -> packages.add(export.source()));
        }
        return packages;
    }

    /** The packages that any published module exports to everyone. */
    static Set<String> exported() throws IOException {
        Set<String> packages = new TreeSet<>();
        for (String module : PUBLISHED) {
            packages.addAll(exported(module));
        }
        return packages;
    }

    static List<Path> filesIn(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }
}
