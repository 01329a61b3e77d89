package dev.namo.planners;

import dev.namo.api.Point;
import dev.namo.planners.field.FieldAnswers;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What it costs to get from a robot's start to many places, or from them to a goal, by the problem's {@linkplain
 * dev.namo.api.Problem#costs costs}. {@link Questions} makes it. It is immutable, and threads may share it.
 *
 * <p>A cost is exact if it is both an {@linkplain #isUpperBound upper} and a {@linkplain #isLowerBound lower} bound on
 * the cost of the cheapest plan. As for any trip, that plan moves one object at a time unless the robot has a chain. A
 * cost that is neither is an estimate. In free motion that goes for paths through furniture, for places right beside an
 * obstacle, and for any robot but a holonomic disc.
 */
public final class CostField {
    private final FieldAnswers answers;

    CostField(FieldAnswers answers) {
        this.answers = answers;
    }

    /** The cost of a place, which is infinite if the field has no path for it. */
    public double cost(Point place) {
        return answers.at(place).cost();
    }

    /**
     * Whether there is a plan that costs no more than a place's {@linkplain #cost cost}. An infinite cost is an upper
     * bound that says nothing.
     */
    public boolean isUpperBound(Point place) {
        return answers.at(place).isUpperBound();
    }

    /**
     * Whether no plan is cheaper than a place's {@linkplain #cost cost}. If that is infinite, there is no plan within
     * the cost that the question gave.
     */
    public boolean isLowerBound(Point place) {
        return answers.at(place).isLowerBound();
    }

    /** The one of some places with the least cost, and of equals the first, unless the field has a path for none. */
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

    /** All the tiles or nodes that the field has a path for, as the places where the robot would stand. */
    public List<Point> places() {
        return answers.places();
    }

    /** The tile or node after a place on its path to the field's goal, or back to its start. That path may lead through
     * furniture. It is empty at the path's end, and where the field has none. */
    public Optional<Point> next(Point place) {
        return answers.next(place);
    }
}
