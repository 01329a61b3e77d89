package dev.namo.planners.tiles.questions;

import dev.namo.api.Point;
import dev.namo.geometry.search.DistanceField;
import dev.namo.planners.field.FieldAnswers;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.translation.TilePlaces;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The answers of a field on tiles.
 *
 * @param relaxed the costs of the relaxed paths, in which those that lead through furniture are marked
 * @param needsPlans whether a tile behind furniture has a cost only if a plan to it has been found
 */
record TileAnswers(TilePlaces tiles, DistanceField relaxed, Bounding bounding, PushCosts plans, boolean needsPlans)
        implements FieldAnswers {
    /**
     * What the relaxed paths say of all plans.
     *
     * @param limit the greatest cost of interest
     * @param holds whether no plan is cheaper than they are
     * @param isComplete whether a tile that they leave out has none within the limit
     * @param walls some tiles where the robot does not fit
     */
    record Bounding(double limit, boolean holds, boolean isComplete, BitSet walls) {}

    @Override
    public Answer at(Point place) {
        return at(tiles.near(place.x(), place.y()));
    }

    private Answer at(int tile) {
        TileLattice lattice = tiles.frame().lattice();
        double least = relaxed.cost(lattice.x(tile), lattice.y(tile));
        if (Double.isInfinite(least) || least > bounding.limit()) {
            boolean isProved = bounding.holds()
                    && (bounding.isComplete() || bounding.walls().get(tile));
            return isProved ? Answer.NO_WAY : Answer.UNKNOWN;
        }
        if (!relaxed.isMarked(lattice.x(tile), lattice.y(tile))) {
            return new Answer(least, bounding.holds(), true);
        }
        double planned = plans.of(tile);
        if (planned < Double.POSITIVE_INFINITY || needsPlans) {
            return new Answer(planned, bounding.holds() && (planned <= least || plans.isExact(tile)), true);
        }
        return new Answer(least, bounding.holds(), false);
    }

    @Override
    public List<Point> places() {
        List<Point> places = new ArrayList<>();
        relaxed.forEachSettled((x, y) -> {
            int tile = tiles.frame().lattice().tile(x, y);
            if (at(tile).cost() < Double.POSITIVE_INFINITY) {
                places.add(tiles.on(tile).position());
            }
        });
        return Collections.unmodifiableList(places);
    }

    @Override
    public Optional<Point> next(Point place) {
        TileLattice lattice = tiles.frame().lattice();
        int tile = tiles.near(place.x(), place.y());
        int arrival = Double.isInfinite(at(tile).cost()) ? -1 : relaxed.arrival(lattice.x(tile), lattice.y(tile));
        return arrival < 0
                ? Optional.empty()
                : Optional.of(tiles.on(lattice.next(tile, TileLattice.opposite(arrival)))
                        .position());
    }
}
