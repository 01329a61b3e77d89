package dev.namo.planners;

import dev.namo.api.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers the nodes of a grid that are nearest to a goal, to within the diagonal of a cell. */
final class NearestPlaces {
    /** Along a slanted wall, the nodes that are nearest to it lie a few cells apart. */
    private static final int CELLS_BETWEEN_PLACES = 4;

    /** Bounds the work where many are equally near, as round a circular wall. */
    private static final int MOST_NODES = 2_000;

    private final double cell;
    private final List<Candidate> candidates = new ArrayList<>();
    private double least = Double.POSITIVE_INFINITY;

    private record Candidate(Point place, double distance) {}

    NearestPlaces(double cell) {
        this.cell = cell;
    }

    /** The least distance that was offered. */
    double least() {
        return least;
    }

    /** Whether a place at some distance is about as near as the nearest so far. */
    boolean takes(double distance) {
        return distance <= least + Math.sqrt(2) * cell;
    }

    void offer(Point place, double distance) {
        least = Math.min(least, distance);
        if (takes(distance)) {
            candidates.add(new Candidate(place, distance));
        }
    }

    /**
     * The places that have no nearer one beside them, the nearest first. With the others as goals too, a robot would
     * stop short of the best place along a wall.
     */
    List<Point> localMinima() {
        List<Point> near = candidates.stream()
                .filter(candidate -> takes(candidate.distance()))
                .sorted(Comparator.comparingDouble(Candidate::distance))
                .limit(MOST_NODES)
                .map(Candidate::place)
                .toList();
        List<Point> minima = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            Point place = near.get(i);
            if (near.subList(0, i).stream().allMatch(other -> other.distanceTo(place) > CELLS_BETWEEN_PLACES * cell)) {
                minima.add(place);
            }
        }
        return minima;
    }
}
