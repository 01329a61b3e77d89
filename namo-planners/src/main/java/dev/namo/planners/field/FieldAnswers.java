package dev.namo.planners.field;

import dev.namo.api.Point;
import java.util.List;
import java.util.Optional;

/** What a search for a field has found. Threads share it. */
public interface FieldAnswers {
    /** The answers of a search that has found nothing. */
    FieldAnswers NONE = new FieldAnswers() {
        @Override
        public Answer at(Point place) {
            return Answer.UNKNOWN;
        }

        @Override
        public List<Point> places() {
            return List.of();
        }

        @Override
        public Optional<Point> next(Point place) {
            return Optional.empty();
        }
    };

    /** A cost, and how it relates to the cheapest plan's. */
    record Answer(double cost, boolean isLowerBound, boolean isUpperBound) {
        /** No way has been found. */
        public static final Answer UNKNOWN = new Answer(Double.POSITIVE_INFINITY, false, true);

        /** There is none. */
        public static final Answer NO_WAY = new Answer(Double.POSITIVE_INFINITY, true, true);
    }

    /** The answer for a place. */
    Answer at(Point place);

    /** The cells whose cost is finite. */
    List<Point> places();

    /** The cell after a place on its way to the field's source. */
    Optional<Point> next(Point place);
}
