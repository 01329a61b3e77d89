package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XsbTest {
    private static final String LONG = "######\n#@$ .#\n######\n";

    @TempDir
    Path folder;

    private Problem read(String text, int number) throws IOException {
        return SokobanLevel.read(Files.writeString(folder.resolve("a.xsb"), text.replace('/', '\n')), number)
                .problem();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "########//#####/#@$.#/#####//",
                "#######/# Set #/#######//#1./#####/#@$.#/#####/#2/",
                "5#|#@$.#|5#//",
                "#####/#@$.#/#####/-----/",
                "#####/#@x.#/#####//",
                "#####/#@\t$.#/#####//"
            })
    void onlyRowsWithAPlayerCountAsALevel(String before) throws IOException {
        Samples.assertSame(read(before + LONG, 2), read(LONG, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"6#|#@$-.#|6#", "3(2#)|#@$_.#|/2(#)4#|", "######\t/#@$\u00a0.#/######"})
    void runsAndOtherSpacesAreRead(String level) throws IOException {
        Samples.assertSame(read(level, 1), read(LONG, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '#####/#@x.#/#####'        ; :2: level 1: "x" is no mark
            99999999999#|#@$.#|5#      ; past the limit of 500 tiles
            5#|#@$.#2|5#               ; a count needs a mark after it
            """)
    void aBadRowIsRefused(String level, String message) {
        assertThatThrownBy(() -> read(level, 1)).hasMessageContaining(message);
    }
}
