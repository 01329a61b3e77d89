package dev.namo.api;

import java.util.List;

/**
 * Something to draw, as plain shapes and lines: a planner's components, an explorer's belief, a trace of the ZMP.
 *
 * @param name what a legend calls it
 * @param colour red, green and blue, as in {@code 0xff8800}
 */
public record Layer(String name, int colour, List<Mark> marks) {
    /** Refuses a colour with more than 24 bits. */
    public Layer {
        marks = List.copyOf(marks);
        if (colour >>> 24 != 0) {
            throw new IllegalArgumentException("colour must be from 0 to 0xffffff, but is " + colour);
        }
    }

    /** One thing in a layer. */
    public sealed interface Mark {}

    /** A filled shape. */
    public record Patch(Shape shape) implements Mark {}

    /** A line through points. */
    public record Line(List<Point> points) implements Mark {
        /** Copies the points. */
        public Line {
            points = List.copyOf(points);
        }
    }
}
