package dev.namo.io.tiled;

import dev.namo.api.Point;
import dev.namo.io.file.Place;
import java.awt.geom.Point2D;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses a map's tiles and objects. A choice of nothing is refused, with a list of what there is to choose by. */
public record Selectors(MapContents map) {
    private static final int MOST_LISTED = 40;
    private static final Pattern KIND = Pattern.compile("(?is)\\s*(layer|name|class|type|property):(.*)");

    /** The selectors by which tilesets mark their walls. A missing tileset would leave those out unnoticed. */
    private static final Pattern INTO_TILESETS = Pattern.compile("(?is)\\s*(shapes\\s*|property:.*)");

    /** What a selector such as {@code layer:Wall*} takes. A fault is blamed on a place. */
    public Predicate<Item> select(String selector, Place place) {
        if (INTO_TILESETS.matcher(selector).matches()) {
            map.requireTilesets();
        }
        return requireAny(parse(selector, place), Place.quote(selector), place);
    }

    public Predicate<Item> requireAny(Predicate<Item> choice, String description, Place place) {
        if (map.items().noneMatch(choice)) {
            map.requireTilesets();
            throw place.refuse(description + " matches nothing; " + inventory());
        }
        return choice;
    }

    /** Refuses the name of a property that nothing has. */
    public String property(String name, Place place) {
        requireAny(item -> item.value(name).isPresent(), "the property " + Place.quote(name), place);
        return name;
    }

    /** The middle of the one object that has a name, or that a selector takes. */
    public Point locate(String name, MapFrame frame, Place place) {
        Predicate<Item> choice = KIND.matcher(name).matches()
                ? parse(name, place)
                : item -> item.names().stream().map(Selectors::plain).anyMatch(plain(name)::equals);
        List<MapObject> found = map.objects.stream()
                .filter(object -> choice.test(object.item()))
                .toList();
        if (found.isEmpty()) {
            throw place.refuse(Place.quote(name) + " matches no object; " + inventory());
        } else if (found.size() > 1) {
            throw place.refuse(Place.quote(name) + " must match one object, but matches "
                    + list(found.stream().map(MapObject::id)));
        }
        Point2D centre = found.get(0).centre();
        return found.get(0).place().make(() -> frame.toWorld(centre.getX(), centre.getY()));
    }

    private static Predicate<Item> parse(String selector, Place place) {
        if (selector.strip().equalsIgnoreCase("shapes")) {
            return Item::hasShapes;
        }
        Matcher parts = KIND.matcher(selector);
        if (!parts.matches()) {
            throw place.refuse("must be \"shapes\", or begin with layer:, name:, class: or property:, but is "
                    + Place.quote(selector));
        }
        String pattern = parts.group(2).strip();
        String sought = plain(pattern);
        Predicate<String> fits = word -> matches(sought, plain(word));
        return switch (parts.group(1).toLowerCase(Locale.ROOT)) {
            case "layer" -> item -> item.layers().stream().anyMatch(fits);
            case "name" -> item -> item.names().stream().anyMatch(fits);
            case "property" -> item -> item.isTrue(pattern);
            default -> item -> item.classes().stream().anyMatch(fits);
        };
    }

    /** Names that look alike are alike: macOS stores an accent apart from its letter. */
    private static String plain(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }

    /** Whether a word fits a pattern in which a star stands for any text. Each part is sought once, so it is quick. */
    private static boolean matches(String pattern, String word) {
        String[] parts = pattern.split("\\*", -1);
        if (parts.length == 1 || !word.startsWith(parts[0])) {
            return word.equals(pattern);
        }
        int at = parts[0].length();
        for (int i = 1; i < parts.length - 1; i++) {
            at = word.indexOf(parts[i], at);
            if (at < 0) {
                return false;
            }
            at += parts[i].length();
        }
        return word.substring(at).endsWith(parts[parts.length - 1]);
    }

    private String inventory() {
        return "the map has the layers " + list(map.layerNames.stream())
                + ", the names " + list(map.items().flatMap(item -> item.names().stream()))
                + ", the classes " + list(map.items().flatMap(item -> item.classes().stream()))
                + " and the properties "
                + list(map.items().flatMap(Item::propertyNames));
    }

    private static String list(Stream<String> words) {
        List<String> first =
                words.distinct().limit(MOST_LISTED + 1L).map(Place::quote).toList();
        return first.stream()
                .limit(MOST_LISTED)
                .collect(Collectors.joining(", ", "[", first.size() > MOST_LISTED ? ", ...]" : "]"));
    }
}
