package dev.namo.api;

import java.util.List;
import java.util.Objects;

/**
 * Something to draw, as plain shapes and lines: a planner's components, an explorer's belief, a trace of the ZMP.
 *
 * @param name what a legend calls it
 * @param colour red, green and blue, as in {@code 0xff8800}
 * @param marks what it shows
 */
public record Layer(String name, int colour, List<Mark> marks) {
    /** Refuses a colour with more than 24 bits. */
    public Layer {
        Objects.requireNonNull(name, "name");
        marks = List.copyOf(marks);
        if (colour >>> 24 != 0) {
            throw new IllegalArgumentException("colour must be from 0 to 0xffffff, but is " + colour);
        }
    }

    /** One thing in a layer. */
    public sealed interface Mark {}

    /** A filled shape. */
    public record Patch(Shape shape) implements Mark {
        /** Refuses null. */
        public Patch {
            Objects.requireNonNull(shape, "shape");
        }
    }

    /** A line through points. */
    public record Line(List<Point> points) implements Mark {
        /** Copies the points. */
        public Line {
            points = List.copyOf(points);
        }
    }

    /**
     * A patch or a line that shows for only a part of a plan. The part is given by the {@linkplain Plan#length
     * distance} that the robot has covered, in metres.
     *
     * @param mark the patch or the line
     * @param from when it appears
     * @param until when it goes, which may be infinity
     */
    public record Timed(Mark mark, double from, double until) implements Mark {
        /** Refuses a mark that is timed already, and one that goes before it appears. */
        public Timed {
            Require.notNegative("from", from);
            if (Objects.requireNonNull(mark, "mark") instanceof Timed) {
                throw new IllegalArgumentException("a mark can be timed only once");
            }
            if (!(until >= from)) {
                throw new IllegalArgumentException("until must be at least " + from + ", but is " + until);
            }
        }
    }
}
