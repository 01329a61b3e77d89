package dev.namo.control.belief;

import dev.namo.api.Bounds;
import dev.namo.api.Shape;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The mean of the boxes that a detector has given for one object under different ids. A new box under the same id is
 * the detector's correction of the old one, and replaces it. A box under a new id is a fresh guess, and no better than
 * the last.
 */
final class ShapeAverage {
    /** A box with a side that is more than these metres from the mean shows that the earlier ones were wrong. */
    private static final double AGREEING = 0.1;

    private static final int MOST_BOXES = 8;

    private final Map<String, Bounds> boxes = new LinkedHashMap<>();

    /** Takes the latest shape under an id, and gives the shape to believe. Only boxes are averaged. */
    Shape add(String id, Shape shape) {
        Bounds box = shape.bounds();
        if (shape.area() < (1 - 1e-9) * box.width() * box.height()) {
            boxes.clear();
            return shape;
        }
        boxes.remove(id);
        if (!boxes.isEmpty() && !agree(mean(), box)) {
            boxes.clear();
        }
        boxes.put(id, box);
        if (boxes.size() > MOST_BOXES) {
            boxes.remove(boxes.keySet().iterator().next());
        }
        return boxes.size() == 1 ? shape : Shape.box(mean());
    }

    private static boolean agree(Bounds a, Bounds b) {
        return Math.max(Math.abs(a.minX() - b.minX()), Math.abs(a.maxX() - b.maxX())) <= AGREEING
                && Math.max(Math.abs(a.minY() - b.minY()), Math.abs(a.maxY() - b.maxY())) <= AGREEING;
    }

    private Bounds mean() {
        return new Bounds(mean(Bounds::minX), mean(Bounds::minY), mean(Bounds::maxX), mean(Bounds::maxY));
    }

    private double mean(ToDoubleFunction<Bounds> side) {
        double sum = 0;
        for (Bounds box : boxes.values()) {
            sum += side.applyAsDouble(box);
        }
        return sum / boxes.size();
    }
}
