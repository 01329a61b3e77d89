package dev.namo.io.namosim;

import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.file.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds what a drawing puts on its page, through groups and clones, and gathers the shapes of each body. */
final class Document {
    static final String WALL = "wall";
    static final String MOVABLE = "movable";

    private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch");
    private static final Set<String> SHAPES =
            Set.of("path", "rect", "circle", "ellipse", "polygon", "polyline", "line");

    /** An element and the shapes that it is drawn with. */
    record Body(Instance instance, String type, List<Instance> shapes) {
        Element element() {
            return instance.element();
        }
    }

    private final Map<String, List<Element>> byId = new HashMap<>();
    private final List<Instance> page = new ArrayList<>();
    private int visits;

    Document(List<Element> elements) {
        elements.forEach(
                element -> element.find("id").ifPresent(id -> byId.computeIfAbsent(id, unused -> new ArrayList<>())
                        .add(element)));
        visit(new Instance(elements.get(0), null), 1, page);
    }

    /** The walls and the movables. A shape belongs to the nearest element around it that has a type. */
    List<Body> obstacles() {
        List<Body> bodies = new ArrayList<>();
        for (Instance instance : page) {
            String type = type(instance);
            if (type.equals(WALL) || type.equals(MOVABLE)) {
                List<Instance> shapes = shapes(instance).stream()
                        .filter(shape -> owner(shape).equals(Optional.of(instance)))
                        .toList();
                if (!shapes.isEmpty()) {
                    bodies.add(new Body(instance, type, shapes));
                } else if (shapes(instance).isEmpty()) {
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

    private static Optional<Instance> owner(Instance shape) {
        return shape.outwards().stream()
                .filter(instance -> !type(instance).isEmpty())
                .findFirst();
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
            original(element).ifPresent(original -> visit(new Instance(original, instance), depth + 1, found));
        } else if (GROUPS.contains(element.name) || element.name.equals("symbol")) {
            for (Element child : element.children) {
                if (!child.name.equals("symbol")) {
                    visit(new Instance(child, instance), depth + 1, found);
                }
            }
        }
    }

    private Optional<Element> original(Element use) {
        return use.find("href")
                .filter(link -> link.startsWith("#"))
                .map(link -> byId.get(link.substring(1)))
                .map(same -> same.get(0));
    }
}
