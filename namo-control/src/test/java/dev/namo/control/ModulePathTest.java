package dev.namo.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.control.balance.PreviewGains;
import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ModulePathTest {
    private static final String MODULE = "dev.namo.control";

    /** The other tests run on the class path, where two jars may share a package. */
    @Test
    void resolvesAndRunsAsAModule() throws ReflectiveOperationException {
        Path[] entries = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.endsWith("test-classes"))
                .map(Path::of)
                .toArray(Path[]::new);
        ModuleLayer boot = ModuleLayer.boot();
        Configuration graph = boot.configuration().resolve(ModuleFinder.of(entries), ModuleFinder.of(), Set.of(MODULE));
        Class<?> gains = boot.defineModulesWithOneLoader(graph, ClassLoader.getPlatformClassLoader())
                .findLoader(MODULE)
                .loadClass(PreviewGains.class.getName());
        Object solved = gains.getMethod("solve", double.class).invoke(null, 0.814);
        assertThat(gains.getModule().getName()).isEqualTo(MODULE);
        assertThat(gains.getMethod("integral").invoke(solved))
                .isEqualTo(PreviewGains.solve(0.814).integral());
    }
}
