package dev.namo.io.tiled;

import dev.namo.io.file.InputFile;
import dev.namo.io.file.Place;
import dev.namo.io.tree.DataNode;
import dev.namo.io.tree.DataNode.Kind;
import dev.namo.io.tree.Element;
import dev.namo.io.tree.JsonInput;
import dev.namo.io.tree.TreeBuilder;
import dev.namo.io.tree.XmlInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Parses any of Tiled's files. XML is recast in the form of its JSON, so that one reader serves both. */
final class TiledFile {
    private static final Map<String, String> LAYER_TYPES =
            Map.of("layer", "tilelayer", "objectgroup", "objectgroup", "group", "group", "imagelayer", "imagelayer");
    private static final List<String> OBJECT_FORMS = List.of("ellipse", "capsule", "point");

    private final TreeBuilder tree;

    private TiledFile(Path file) {
        tree = new TreeBuilder(file);
    }

    /** The file's root, which must be of a type such as "map". */
    static DataNode parse(Path file, String type) {
        String text = InputFile.text(file);
        DataNode root;
        if (text.stripLeading().startsWith("<")) {
            Element element = XmlInput.parse(text, file).get(0);
            TiledFile recast = new TiledFile(file);
            recast.object(element, element.name);
            root = recast.tree.root();
        } else {
            root = JsonInput.parse(text, file);
        }
        if (root.kind() == Kind.ARRAY && type.equals("objecttypes")) {
            return root;
        }
        String given = Values.text(root, "type");
        if (!given.isEmpty() && !given.equals(type)) {
            throw Place.of(file).refuse("is no Tiled " + type + ", but a " + Place.quote(given));
        }
        return root;
    }

    private void object(Element element, String type) {
        tree.begin(Kind.OBJECT, element.place().line());
        if (!type.isEmpty()) {
            put("type", type, element);
        }
        element.attributes().forEach((key, value) -> put(key, value, element));
        list(
                "properties",
                element.children("properties").stream()
                        .flatMap(all -> all.children("property").stream())
                        .toList());
        switch (element.name) {
            case "map", "group" -> {
                list("tilesets", element.children("tileset"));
                list(
                        "layers",
                        element.children.stream()
                                .filter(child -> LAYER_TYPES.containsKey(child.name))
                                .toList());
            }
            case "template" -> List.of("tileset", "object").forEach(name -> child(element, name));
            case "tileset", "tile" -> tileOrTileset(element);
            case "layer" -> element.children("data").forEach(this::data);
            case "chunk" -> tiles(element);
            case "objectgroup" -> list("objects", element.children("object"));
            case "object" -> form(element);
            case "objecttypes" -> list("propertyTypes", element.children("objecttype"));
            case "objecttype" -> list("members", element.children("property"));
            case "property" -> {
                if (element.find("value").isEmpty()) {
                    put("value", element.find("default").orElse(element.text()), element);
                }
            }
            default -> {}
        }
        tree.end();
    }

    private void tileOrTileset(Element element) {
        for (Element image : element.children("image")) {
            image.find("width").ifPresent(width -> put("imagewidth", width, image));
            image.find("height").ifPresent(height -> put("imageheight", height, image));
        }
        child(element, "tileoffset");
        child(element, "objectgroup");
        list("tiles", element.children("tile"));
    }

    private void data(Element data) {
        data.attributes().forEach((key, value) -> put(key, value, data));
        list("chunks", data.children("chunk"));
        if (data.children("chunk").isEmpty()) {
            tiles(data);
        }
    }

    private void tiles(Element holder) {
        String listed = holder.children("tile").stream()
                .map(tile -> tile.find("gid").orElse("0"))
                .collect(Collectors.joining(","));
        put("data", listed.isEmpty() ? holder.text() : listed, holder);
    }

    private void form(Element object) {
        for (Element form : object.children) {
            if (OBJECT_FORMS.contains(form.name)) {
                put(form.name, "true", form);
            } else if (form.name.equals("polygon") || form.name.equals("polyline")) {
                points(form);
            }
        }
    }

    private void points(Element form) {
        tree.key(form.name);
        tree.begin(Kind.ARRAY, form.place().line());
        for (String pair : form.get("points").strip().split("\\s++", -1)) {
            String[] numbers = pair.split(",", -1);
            if (numbers.length != 2) {
                throw form.mustBe("points", "pairs of x,y between spaces");
            }
            tree.begin(Kind.OBJECT, form.place().line());
            put("x", numbers[0], form);
            put("y", numbers[1], form);
            tree.end();
        }
        tree.end();
    }

    private void child(Element parent, String name) {
        for (Element child : parent.children(name)) {
            tree.key(name);
            object(child, "");
        }
    }

    private void list(String key, List<Element> elements) {
        if (!elements.isEmpty()) {
            tree.key(key);
            tree.begin(Kind.ARRAY, elements.get(0).place().line());
            elements.forEach(element -> object(element, LAYER_TYPES.getOrDefault(element.name, "")));
            tree.end();
        }
    }

    private void put(String key, String value, Element from) {
        tree.key(key);
        tree.add(Kind.UNTYPED, value, from.place().line());
    }
}
