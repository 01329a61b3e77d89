package dev.namo.planners;

import dev.namo.api.Point;
import dev.namo.planners.field.FieldAnswers;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What it costs to get from a robot's start to many places, or from them to a goal, by the problem's {@linkplain
 * dev.namo.api.Problem#costs costs}. {@link Questions} makes it. It is immutable, and threads may share it. */
public final class CostField {
    private final FieldAnswers answers;

    /**
     * How a cost relates to that of the cheapest plan. As for any trip, that plan moves one object at a time unless the
     * robot has a chain. */
    public enum Accuracy {
        /** It is the cheapest plan's. If it is infinite, there is no plan within any cost that the question gave. */
        EXACT,
        /** There is a plan that costs no more, and perhaps a cheaper one. If it is infinite, nothing is known. */
        UPPER_BOUND,
        /** No plan is cheaper. The way leads through furniture, which may cost more or not give way at all. */
        LOWER_BOUND,
        /** It is neither bound. In free motion that goes for ways through furniture, for places right beside an
         * obstacle, and for any robot but a holonomic disc. */
        ESTIMATE
    }

    CostField(FieldAnswers answers) {
        this.answers = answers;
    }

    /** The cost of a place, which is infinite if the field has no way for it. */
    public double cost(Point place) {
        return answers.at(place).cost();
    }

    /** How far the cost of a place can be trusted. */
    public Accuracy accuracy(Point place) {
        FieldAnswers.Answer answer = answers.at(place);
        if (answer.isUpperBound()) {
            return answer.isLowerBound() ? Accuracy.EXACT : Accuracy.UPPER_BOUND;
        }
        return answer.isLowerBound() ? Accuracy.LOWER_BOUND : Accuracy.ESTIMATE;
    }

    /** The one of some places with the least cost, and of equals the first, unless the field has a way for none. */
    public Optional<Point> nearest(Collection<Point> places) {
        Point nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Point place : places) {
            double cost = cost(place);
            if (cost < least) {
                least = cost;
                nearest = place;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** All the tiles or nodes that the field has a way for, as the places where the robot would stand. */
    public List<Point> places() {
        return answers.places();
    }

    /** The tile or node after a place on its way to the field's goal, or back to its start. That way may lead through
     * furniture. It is empty at the way's end, and where the field has none. */
    public Optional<Point> next(Point place) {
        return answers.next(place);
    }
}
