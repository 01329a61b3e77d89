package dev.namo.io.tree;

import dev.namo.io.file.Decimals;
import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import dev.namo.io.file.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An XML element, named without its prefix, that knows where in the file it stands. */
public final class Element {
    public final String name;
    public final List<Element> children = new ArrayList<>();
    private final Map<String, String> attributes;
    private final Path file;
    private final int line;
    private @Nullable StringBuilder text;

    Element(String name, Map<String, String> attributes, Path file, int line) {
        this.name = name;
        this.attributes = attributes;
        this.file = file;
        this.line = line;
    }

    public Place place() {
        return new Place(file, line, tag());
    }

    public Place place(String attribute) {
        return new Place(file, line, tag() + "." + attribute);
    }

    private String tag() {
        return "<" + name + find("id").map(id -> " id=" + Place.quote(id)).orElse("") + ">";
    }

    public Optional<String> find(String attribute) {
        return Optional.ofNullable(attributes.get(attribute));
    }

    public String get(String attribute) {
        return find(attribute)
                .orElseThrow(() -> place().refuse("the attribute " + Place.quote(attribute) + " is missing"));
    }

    public double number(String attribute) {
        return Decimals.parse(get(attribute)).orElseThrow(() -> mustBe(attribute, "a finite number"));
    }

    /** Which of some words an attribute is, in any letter case. Without the attribute it is the first. */
    public String oneOf(String attribute, String... words) {
        String value = find(attribute).orElse(words[0]).strip();
        return List.of(words).stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> mustBe(attribute, "one of " + String.join(", ", words)));
    }

    public Refusal mustBe(String attribute, String what) {
        return place(attribute).refuse("must be " + what + ", but is " + Place.quote(get(attribute)));
    }

    /** Other tools have many settings that mean nothing here, so only near misses of those that do are refused. */
    public void refuseSlipsFor(String... known) {
        for (String meant : known) {
            attributes.forEach((given, value) -> {
                if (!attributes.containsKey(meant) && Spelling.isSlipFor(given, meant)) {
                    throw place(given)
                            .refuse("unknown attribute, set to " + Place.quote(value) + "; the nearest known one is "
                                    + Place.quote(meant));
                }
            });
        }
    }

    /** The text directly inside it. */
    public String text() {
        return text == null ? "" : text.toString();
    }

    void append(char[] characters, int start, int length) {
        if (text == null) {
            text = new StringBuilder(length);
        }
        text.append(characters, start, length);
    }

    public Map<String, String> attributes() {
        return attributes;
    }

    public List<Element> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }
}
