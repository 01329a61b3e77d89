package dev.namo.io.namosim;

import dev.namo.io.tree.Element;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One appearance of an element on the page. An element that is cloned with {@code use} has several. */
record Instance(Element element, Style style, @Nullable Instance parent) {
    /** This, then each instance that it lies in, out to the root. */
    List<Instance> outwards() {
        return Stream.iterate(this, instance -> instance != null, Instance::parent)
                .toList();
    }

    /** A property that children take from their parents. */
    Optional<String> inherited(String property) {
        return outwards().stream()
                .flatMap(instance -> instance.style.find(property).stream())
                .filter(value -> !value.equals("inherit"))
                .findFirst();
    }

    /** The id that this appearance goes by: for a clone, that of the outermost {@code use}, followed by its own. */
    Optional<String> id() {
        Optional<String> id = element.find("id");
        for (Instance above = parent; above != null; above = above.parent) {
            if (above.element.name.equals("use")) {
                Optional<String> inner = id;
                boolean whole = above.equals(parent);
                id = above.element
                        .find("id")
                        .flatMap(clone -> whole ? Optional.of(clone) : inner.map(own -> clone + "/" + own));
            }
        }
        return id;
    }
}
