package dev.namo.io.namosim;

import dev.namo.io.file.Place;
import dev.namo.io.tree.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reports what makes the picture differ from the bodies that are read: hiding, clipping, animation, style sheets. */
final class Effects {
    private static final List<String> CLIPS = List.of("clip-path", "clip", "mask", "mask-image");
    private static final List<String> DECORATIONS =
            List.of("filter", "marker", "marker-start", "marker-mid", "marker-end");
    private static final Set<String> ANIMATIONS = Set.of("animate", "animateMotion", "animateTransform", "set");
    private static final Pattern SHAPING = Pattern.compile(
            "transform.*|translate|rotate|scale|offset.*|animation.*|display|visibility|opacity|clip|clip-path|mask.*"
                    + "|fill-rule|d|[cr]?[xy]|r|width|height");

    private final Consumer<String> warnings;
    private final Set<Element> seen = new HashSet<>();

    Effects(List<Element> elements, Consumer<String> warnings) {
        this.warnings = warnings;
        for (Element element : elements) {
            if (element.name.equals("style")) {
                checkSheet(element);
            } else if (ANIMATIONS.contains(element.name) && element.find("href").isPresent()) {
                warn(element, "the animation is not applied");
            }
        }
    }

    private void checkSheet(Element sheet) {
        List<String> shaping = Style.declarations(sheet.text()).keySet().stream()
                .filter(SHAPING.asMatchPredicate())
                .toList();
        if (!shaping.isEmpty()) {
            warn(sheet, "style sheets are not applied, and this one sets " + Place.quote(String.join(", ", shaping)));
        } else if (sheet.text().contains("@import")) {
            warn(sheet, "style sheets are not applied, nor those that they import");
        }
    }

    /** Checks a shape of a body, and all that it lies in. Each element is reported once. */
    void check(Instance shape) {
        for (Instance around : shape.outwards()) {
            if (seen.add(around.element())) {
                check(around.element(), around.style(), around.parent() == null);
            }
        }
    }

    private void check(Element element, Style style, boolean isRoot) {
        if (style.find("display").orElse("").equals("none")
                || style.find("visibility").orElse("").matches("hidden|collapse")
                || Lengths.parse(style.find("opacity").orElse("1"), 1).orElse(1) <= 0) {
            warn(element, "is hidden, but counts");
        }
        if (Document.isConditional(element)) {
            warn(element, "is shown only in some viewers, but counts");
        }
        boolean isViewport = !isRoot
                && (element.name.equals("svg") || element.name.equals("symbol") || element.name.equals("use"))
                && element.find("width")
                        .or(() -> element.find("height"))
                        .filter(size -> !size.equals("100%"))
                        .isPresent();
        if (isViewport || CLIPS.stream().anyMatch(style::uses)) {
            warn(element, "is clipped, but counts whole");
        }
        DECORATIONS.stream().filter(style::uses).forEach(name -> warn(element, "its " + name + " is left out"));
        if (element.children.stream().anyMatch(child -> ANIMATIONS.contains(child.name))) {
            warn(element, "its animation is not applied");
        }
    }

    private void warn(Element element, String remark) {
        warnings.accept(element.place().say(remark));
    }
}
