package dev.namo.io.namosim;

import dev.namo.io.file.Place;
import dev.namo.io.file.Refusal;
import dev.namo.io.tree.Element;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** An element's own CSS properties. */
final class Style {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|$)");

    private final Element element;
    private final Map<String, String> declared;

    Style(Element element) {
        this.element = element;
        declared = element.find("style").map(Style::declarations).orElse(Map.of());
    }

    /** The properties that a style attribute or a style sheet sets, in lower case. The last value of each holds. */
    static Map<String, String> declarations(String css) {
        Map<String, String> values = new LinkedHashMap<>();
        Set<String> important = new HashSet<>();
        for (String declaration :
                COMMENT.matcher(css).replaceAll("").toLowerCase(Locale.ROOT).split("[;{}]", -1)) {
            String[] parts = declaration.split(":", 2);
            String name = parts[0].strip().replaceFirst("^-(webkit|moz|ms|o)-", "");
            int mark = declaration.indexOf('!');
            if (parts.length == 2 && (mark >= 0 || !important.contains(name))) {
                values.put(name, parts[1].split("!", 2)[0].strip());
            }
            if (mark >= 0) {
                important.add(name);
            }
        }
        return values;
    }

    /** A property from the style attribute. */
    Optional<String> declared(String property) {
        return Optional.ofNullable(declared.get(property));
    }

    /** A property from the style attribute, or else from the attribute of its name. */
    Optional<String> find(String property) {
        return declared(property).or(() -> element.find(property).map(String::strip));
    }

    /** Whether a property is set to anything but "none". */
    boolean uses(String property) {
        return find(property)
                .filter(value -> !value.isEmpty() && !value.equals("none"))
                .isPresent();
    }

    Refusal refuse(String property, String fault) {
        return element.place(property)
                .refuse(fault + ", but is " + Place.quote(find(property).orElse("")));
    }
}
