package dev.namo.io.namosim;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.file.Spelling;
import dev.namo.io.tree.Element;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds what a drawing puts on its page, through groups and clones, and gathers the shapes of each body. */
final class Document {
    static final String WALL = "wall";
    static final String MOVABLE = "movable";

    private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch");
    private static final Set<String> SHAPES =
            Set.of("path", "rect", "circle", "ellipse", "polygon", "polyline", "line");
    /** These are drawn, but have no outline that can be read. */
    private static final Set<String> PICTURES = Set.of("text", "flowRoot", "image", "foreignObject", "mesh");

    /** An element and the shapes that it is drawn with. */
    record Body(Instance instance, String type, List<Instance> shapes) {
        Element element() {
            return instance.element();
        }
    }

    private final Map<String, List<Element>> byId = new HashMap<>();
    private final List<Instance> page = new ArrayList<>();
    private final Map<Element, Style> styles = new HashMap<>();
    private final Consumer<String> warnings;
    private int visits;

    Document(List<Element> elements, Consumer<String> warnings) {
        this.warnings = warnings;
        elements.forEach(
                element -> element.find("id").ifPresent(id -> byId.computeIfAbsent(id, unused -> new ArrayList<>())
                        .add(element)));
        visit(instance(elements.get(0), null), 1, page);
    }

    /** The walls and the movables. A shape belongs to the nearest element around it that has a type. */
    List<Body> obstacles() {
        List<Body> bodies = new ArrayList<>();
        for (Instance instance : page) {
            String type = type(instance);
            if (type.equals(WALL) || type.equals(MOVABLE)) {
                List<Instance> inside = shapes(instance);
                List<Instance> shapes = inside.stream()
                        .filter(shape -> belongsTo(instance, shape))
                        .toList();
                if (!shapes.isEmpty()) {
                    bodies.add(new Body(instance, type, shapes));
                } else if (inside.isEmpty()) {
                    throw instance.element().place().refuse("has the type " + type + ", but no shape");
                }
            }
        }
        return bodies;
    }

    /** The body whose id an element gives under an attribute. */
    Body named(Element by, String attribute) {
        String id = by.get(attribute);
        List<Instance> found = page.stream()
                .filter(instance -> instance.id().equals(Optional.of(id)))
                .toList();
        if (found.isEmpty()) {
            throw by.place(attribute)
                    .refuse("no shape on the page has the id " + Place.quote(id)
                            + (byId.isEmpty() || byId.containsKey(id)
                                    ? ""
                                    : "; the nearest is " + Place.quote(Spelling.nearest(id, byId.keySet()))));
        }
        List<Element> namesakes = byId.getOrDefault(id, List.of());
        if (namesakes.size() > 1) {
            throw namesakes.get(1).place().refuse("the id " + Place.quote(id) + " is used twice");
        }
        return new Body(found.get(0), "", shapes(found.get(0)));
    }

    private boolean belongsTo(Instance body, Instance shape) {
        Instance owner = shape.outwards().stream()
                .filter(instance -> !type(instance).isEmpty())
                .findFirst()
                .orElseThrow();
        if (!type(owner).equals(WALL) && !type(owner).equals(MOVABLE)) {
            warn(
                    owner.element(),
                    "has the type " + Place.quote(type(owner)) + ", so it is left out of the " + type(body));
        }
        return owner.equals(body);
    }

    /** The type, which a {@code use} may set over that of what it clones, or empty. */
    private static String type(Instance instance) {
        Instance parent = instance.parent();
        if (parent != null
                && parent.element().name.equals("use")
                && parent.element().find("type").isPresent()) {
            return "";
        }
        Element element = instance.element();
        element.refuseSlipsFor("type");
        String type = element.find("type").orElse("").strip();
        for (String known : List.of(WALL, MOVABLE)) {
            if (Spelling.isSlipFor(type, known)) {
                throw element.place("type")
                        .refuse("unknown type " + Place.quote(type) + "; the nearest known one is "
                                + Place.quote(known));
            }
        }
        return type;
    }

    private List<Instance> shapes(Instance body) {
        List<Instance> inside = new ArrayList<>();
        visit(body, 1, inside);
        inside.stream()
                .map(Instance::element)
                .filter(element -> PICTURES.contains(element.name))
                .forEach(picture -> warn(picture, "is no shape, so it is left out of its body"));
        return inside.stream()
                .filter(instance -> SHAPES.contains(instance.element().name))
                .toList();
    }

    private void visit(Instance instance, int depth, List<Instance> found) {
        Element element = instance.element();
        // Clones of clones can multiply without end, or go round in a circle.
        Limit.NESTING.checkSoFar(depth, element.place());
        Limit.ELEMENTS.checkSoFar(++visits, element.place());
        found.add(instance);
        if (element.name.equals("use")) {
            original(element).ifPresent(original -> visit(instance(original, instance), depth + 1, found));
        } else if (element.name.equals("switch")) {
            chosen(element).ifPresent(child -> visit(instance(child, instance), depth + 1, found));
        } else if (GROUPS.contains(element.name) || element.name.equals("symbol")) {
            for (Element child : element.children) {
                if (!child.name.equals("symbol")) {
                    visit(instance(child, instance), depth + 1, found);
                }
            }
        }
    }

    private Instance instance(Element element, @Nullable Instance parent) {
        return new Instance(element, styles.computeIfAbsent(element, Style::new), parent);
    }

    /** A switch shows one child. This takes the first that every viewer can show. */
    private Optional<Element> chosen(Element choice) {
        Predicate<Element> hasOutline =
                child -> GROUPS.contains(child.name) || SHAPES.contains(child.name) || child.name.equals("use");
        Optional<Element> chosen = choice.children.stream()
                .filter(hasOutline.or(child -> PICTURES.contains(child.name)))
                .filter(child -> !isConditional(child))
                .findFirst();
        choice.children.stream()
                .filter(hasOutline.and(child -> !chosen.equals(Optional.of(child))))
                .forEach(other -> warn(other, "is left out, since a <switch> shows only one of its children"));
        return chosen;
    }

    static boolean isConditional(Element element) {
        return element.find("systemLanguage")
                .or(() -> element.find("requiredExtensions"))
                .isPresent();
    }

    private Optional<Element> original(Element use) {
        String link = use.find("href").orElse("").strip();
        List<Element> named = link.startsWith("#")
                ? byId.getOrDefault(link.substring(1), byId.get(unescaped(link.substring(1))))
                : null;
        if (named == null) {
            warn(use, "is left out, since the file has no " + Place.quote(link) + " for it to clone");
            return Optional.empty();
        }
        if (named.size() > 1) {
            warn(use, "clones the first of the " + named.size() + " elements with the id " + Place.quote(link));
        }
        return Optional.of(named.get(0));
    }

    private static String unescaped(String fragment) {
        try {
            // A plus stands for a space only in a form's data.
            return URLDecoder.decode(fragment.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return fragment;
        }
    }

    private void warn(Element element, String remark) {
        warnings.accept(element.place().say(remark));
    }
}
