package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlannersTest {
    private final ClassLoader usual = Thread.currentThread().getContextClassLoader();

    @TempDir
    Path folder;

    /** A provider that leaves its name to the default. */
    public static class Nameless implements Planner {
        @Override
        public Outcome plan(Problem problem, Budget budget) {
            return Planners.auto().plan(problem, budget);
        }
    }

    /** A provider as it should be. */
    public static class Mine extends Nameless {
        @Override
        public String name() {
            return "mine";
        }
    }

    /** A provider with a name that is taken. */
    public static class Impostor extends Nameless {
        @Override
        public String name() {
            return "lplan";
        }
    }

    /** A provider with a name that no command line could give. */
    public static class Wordy extends Nameless {
        @Override
        public String name() {
            return "my planner";
        }
    }

    /** A provider that cannot be made. */
    public static class Unlicensed extends Nameless {
        private final int seats = Integer.parseInt("no licence");
    }

    private void provide(String... classes) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(
                services.resolve(Planner.class.getName()),
                Stream.of(classes)
                        .map(name -> getClass().getName() + "$" + name)
                        .toList());
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual));
    }

    @AfterEach
    void restoreTheClassPath() {
        Thread.currentThread().setContextClassLoader(usual);
    }

    @Test
    void anUnknownNameIsRefusedWithTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Planners.named("fast"))
                .withMessage("there is no planner \"fast\"; there are auto, select-connect, keyhole-graph,"
                        + " breadth-first, random-tree, lplan, elplan, push-search, tiles");
    }

    @Test
    void plannersOnTheClassPathComeAfterOurs() throws IOException {
        provide("Mine", "Nameless");

        assertThat(Planners.names()).startsWith("auto").endsWith("tiles", "mine", Nameless.class.getName());
        assertThat(Planners.named("mine")).isInstanceOf(Mine.class);
    }

    @Test
    void aNameThatTwoClaimIsRefusedWithBoth() throws IOException {
        provide("Impostor", "Mine");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Planners.named("lplan"))
                .withMessageContainingAll("rearrange.LPlan", "Impostor");
        assertThat(Planners.names()).doesNotHaveDuplicates().contains("mine");
    }

    @Test
    void brokenProvidersAreExplainedAndHideNoOthers() throws IOException {
        provide("Missing", "Unlicensed", "Wordy", "Mine");

        assertThat(List.of(Planners.named("mine"), Planners.named("auto")))
                .extracting(Planner::name)
                .containsExactly("mine", "auto");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Planners.named("unlicensed"))
                .withMessageContainingAll("Missing not found", "no licence", "\"my planner\", but a name is one word");
    }
}
