package dev.namo.examples.robotics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeliveryTest {
    private static final Path LAB = Path.of("../scenes/lab.yaml");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int run(String... args) {
        return Delivery.run(List.of(args), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    }

    @Test
    void movesTheFurnitureAndPlansAgainForTheTrolley() {
        assertThat(run(LAB.toString())).isZero();
        assertThat(out.toString(UTF_8))
                .containsPattern("(?s)^\\d+\\.\\d s: .*(trolley|no room).*ARRIVED after")
                .contains("touched a wall: false");
        assertThat(err.toString(UTF_8)).isEmpty();
    }

    @Test
    void saysWhatIsWrongWithAMap(@TempDir Path folder) throws IOException {
        Files.copy(LAB.resolveSibling("lab.png"), folder.resolve("lab.png"));
        Path tiny = Files.writeString(
                folder.resolve("tiny.yaml"), Files.readString(LAB).replace("0.05", "0.005"));
        assertThat(run(tiny.toString())).isEqualTo(2);
        assertThat(run(folder.resolve("none.yaml").toString())).isEqualTo(2);
        assertThat(run("one", "two")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("no room on the map", "none.yaml: cannot be read", "usage");
    }
}
