package dev.namo.io.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.io.file.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    private static final String TYPED = """
            # a comment\r
            {"a": [+1, .5, 2., -3e2,], /* another,\r on two lines */
             "b": {"c": null, "d": true}, // a third
             "e": "\\u00e9\\"\\n\\/"}""";

    private static DataNode parse(String text) {
        return JsonInput.parse(text, Path.of("f"));
    }

    @Test
    void readsWhatPeopleTypeAndCountsEveryKindOfLine() {
        DataNode root = parse(TYPED);

        assertThat(root.items("a")).extracting(DataNode::number).containsExactly(1.0, 0.5, 2.0, -300.0);
        assertThat(root.get("b").get("c").isNull()).isTrue();
        assertThat(root.get("b").get("d").bool()).isTrue();
        assertThat(root.get("e").text()).isEqualTo("é\"\n/");
        assertThat(root.get("e").place().line()).isEqualTo(5);
    }

    @Test
    void refusesEveryTextThatIsCutShort() {
        for (int length = 0; length < TYPED.length(); length++) {
            String cut = TYPED.substring(0, length);
            assertThatThrownBy(() -> parse(cut)).isInstanceOf(Refusal.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {a: 1}          | f:1: not JSON at column 2: expected a key in double quotes, but found "a"
            {"a" 1}         | f:1: a: not JSON at column 6: expected a colon, but found "1"
            {"a": 1 "b": 2} | f:1: not JSON at column 9: expected a comma or }, but found a quote
            {"a": [1}       | f:1: a: not JSON at column 9: expected a comma or ], but found "}"
            {"a": [1,,2]}   | f:1: a: not JSON at column 10: expected a value, but found ","
            {"a": True}     | f:1: a: not JSON at column 7: expected a value, but found "True"
            {"a": 1.2.3}    | f:1: a: not JSON at column 7: expected a value, but found "1.2.3"
            {"a": "C:\\m"}  | f:1: a: not JSON at column 11: \\m is no escape; write a backslash as \\\\
            """)
    void saysWhatIsWrongAndWhere(String text, String message) {
        assertThatThrownBy(() -> parse(text)).hasMessage(message);
    }

    @Test
    void refusesNestingBeforeTheStackOverflows() {
        assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("levels of nesting");
    }

    @Test
    void anyStringAndNumberReadsBack() {
        String odd = "\"\\\n\0é😀" + (char) 0xd800;
        DataNode root = parse(JsonOutput.text(Map.of(odd, List.of(odd, 0.1 + 0.2, 1e-300, 3e9))));

        assertThat(root.items(odd).get(0).text()).isEqualTo(odd);
        assertThat(root.items(odd).subList(1, 4)).extracting(DataNode::number).containsExactly(0.1 + 0.2, 1e-300, 3e9);
    }
}
