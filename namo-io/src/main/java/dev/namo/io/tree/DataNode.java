package dev.namo.io.tree;

import dev.namo.io.file.Decimals;
import dev.namo.io.file.Place;
import dev.namo.io.file.Reading;
import dev.namo.io.file.Refusal;
import dev.namo.io.file.Spelling;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value of a JSON or YAML file. Asked for what it is not, it refuses with its line, its key and itself. */
public final class DataNode {
    /** What a value is. */
    public enum Kind {
        OBJECT,
        ARRAY,
        STRING,
        /** A number, true or false. */
        LITERAL,
        /** A YAML scalar or an XML attribute, which is whatever it is asked to be. */
        UNTYPED,
        NULL
    }

    private static final int ITEMS_SHOWN = 6;

    private final Path file;
    private final int line;
    final @Nullable DataNode parent;
    final Kind kind;
    final String text;
    List<DataNode> items = List.of();
    Map<String, DataNode> fields = Map.of();
    /** The key or the index that the parent holds it under. */
    private final Object name;

    /** Keys that are known here, and so are no slips for a missing one, however like it they look. */
    private Collection<String> allowed = List.of();

    DataNode(Path file, int line, @Nullable DataNode parent, Object name, Kind kind, String text) {
        this.file = file;
        this.line = line;
        this.parent = parent;
        this.name = name;
        this.kind = kind;
        this.text = text;
    }

    public Place place() {
        return new Place(file, line, path());
    }

    private String path() {
        String above = parent == null ? "" : parent.path();
        return name instanceof Integer ? above + "[" + name + "]" : above + (above.isEmpty() ? "" : ".") + name;
    }

    public Refusal mustBe(String what) {
        return place().refuse("must be " + what + ", but is " + shown());
    }

    public Map<String, DataNode> fields() {
        if (kind != Kind.OBJECT) {
            throw mustBe("a set of keys and values");
        }
        return fields;
    }

    /** The value of a key. A null is not taken for the default, since JavaScript writes NaN that way. */
    public Optional<DataNode> find(String key) {
        return Optional.ofNullable(fields().get(key));
    }

    public boolean isNull() {
        return kind == Kind.NULL;
    }

    public Kind kind() {
        return kind;
    }

    /** A string, a number or a truth value as it is written. */
    public String scalar() {
        return kind == Kind.LITERAL ? text : text();
    }

    public DataNode get(String key) {
        return find(key).orElseThrow(() -> slipFor(key)
                .map(slip -> slip.unknown(List.of(key)))
                .orElseGet(() -> place().refuse("the key " + Place.quote(key) + " is missing")));
    }

    /** The value whose key looks like a misspelling of this one. */
    public Optional<DataNode> slipFor(String key) {
        return fields().values().stream()
                .filter(node -> !allowed.contains(node.name.toString()))
                .filter(node -> Spelling.isSlipFor(node.name.toString(), key))
                .findFirst();
    }

    public void allowOnly(Collection<String> keys) {
        allowed = keys;
        fields().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.unknown(keys);
            }
        });
    }

    private Refusal unknown(Collection<String> keys) {
        return place().refuse("unknown key, set to " + shown() + "; the nearest known one is "
                + Place.quote(Spelling.nearest(name.toString(), keys)));
    }

    public List<DataNode> items() {
        if (kind != Kind.ARRAY) {
            throw mustBe("a list");
        }
        return items;
    }

    /** The items of the list under a key, or none without the key. */
    public List<DataNode> items(String key) {
        return find(key).map(DataNode::items).orElse(List.of());
    }

    public String text() {
        if (kind != Kind.STRING && kind != Kind.UNTYPED) {
            throw mustBe("a string");
        }
        return text;
    }

    /** The file that this names. */
    public Path file(Reading reading) {
        return reading.follow(place(), text());
    }

    /** The choice whose name this is, in any letter case. */
    public <T> T oneOf(List<T> choices, Function<T, String> naming) {
        return choices.stream()
                .filter(choice -> naming.apply(choice).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(
                        () -> mustBe(choices.stream().map(naming).collect(Collectors.joining(", ", "one of ", ""))));
    }

    public boolean bool() {
        if (kind != Kind.LITERAL || !(text.equals("true") || text.equals("false"))) {
            throw mustBe("true or false");
        }
        return text.equals("true");
    }

    public double number() {
        if (kind == Kind.STRING) {
            throw mustBe("a number without quotes");
        }
        return Decimals.parse(text).orElseThrow(() -> mustBe("a finite number"));
    }

    /** What the API makes of this number. */
    public <T> T number(DoubleFunction<T> use) {
        double value = number();
        return place().make(() -> use.apply(value));
    }

    public long whole() {
        number();
        try {
            return new BigDecimal(text).longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw mustBe(number() % 1 == 0 ? "a whole number of 64 bits" : "a whole number");
        }
    }

    public int integer() {
        long value = whole();
        if (value != (int) value) {
            throw mustBe("a whole number of 32 bits");
        }
        return (int) value;
    }

    /** What the API makes of this list of numbers, whose {@code form} is shown if their count is wrong. */
    public <T> T numbers(String form, int fewest, int most, Function<double[], T> use) {
        if (items.size() < fewest || items.size() > most) {
            throw mustBe(form);
        }
        double[] values = new double[items.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = items.get(i).number();
        }
        return place().make(() -> use.apply(values));
    }

    private String shown() {
        if (kind != Kind.ARRAY) {
            return brief();
        }
        return items.stream()
                .limit(ITEMS_SHOWN)
                .map(DataNode::brief)
                .collect(Collectors.joining(", ", "[", items.size() > ITEMS_SHOWN ? ", ...]" : "]"));
    }

    private String brief() {
        return switch (kind) {
            case OBJECT -> "{...}";
            case ARRAY -> "[...]";
            case STRING, UNTYPED -> Place.quote(text);
            case LITERAL -> text;
            case NULL -> "null";
        };
    }
}
