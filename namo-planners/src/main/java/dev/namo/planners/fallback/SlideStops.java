package dev.namo.planners.fallback;

import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Frontier;
import java.util.ArrayList;
import java.util.List;

/**
 * Where it is worth stopping an object that slides along a line. As it slides, it comes clear of the corners around it,
 * and then leaves room for the robot between itself and them. Further on it loses such room again. Only a place where
 * it has gained all that it can before the next loss is worth a state, so the stops are at the ends of those stretches.
 *
 * <p>These are the critical lines of van den Berg et al. (2008), along any direction and for any outline. Among boxes
 * in rows they give one stop to a row, however the rows are turned or spaced.
 */
final class SlideStops {
    /** Corners count up to this many robot widths to either side of the object's way. */
    private static final double RANGE = 4;

    private final FreeFloor floor;
    private final double width;
    private final double cos;
    private final double sin;
    private final Span along;
    private final Span across;
    private final double length;

    /** By distance, with 0 for a gain and 1 for a loss. */
    private final Frontier events = new Frontier();

    /** What an outline covers of a line. */
    private record Span(double low, double high) {}

    /** A stop, and the gains less the losses up to there. */
    private record Stop(double distance, int room) {}

    private SlideStops(FreeFloor floor, int movable, double direction, double length) {
        this.floor = floor;
        this.length = length;
        this.width = floor.widthOfRobot();
        this.cos = PortableMath.cos(direction);
        this.sin = PortableMath.sin(direction);
        this.along = span(floor.layout().ring(movable), cos, sin);
        this.across = span(floor.layout().ring(movable), -sin, cos);
    }

    /** The distances, in rising order, for a lifted movable that is free to slide some metres in a direction. */
    static double[] of(FreeFloor floor, int movable, double direction, double length) {
        SlideStops stops = new SlideStops(floor, movable, direction, length);
        stops.findEvents();
        return stops.bestOf(stops.localMaxima());
    }

    private static Span span(double[] ring, double x, double y) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < ring.length; i += 2) {
            double place = ring[i] * x + ring[i + 1] * y;
            low = Math.min(low, place);
            high = Math.max(high, place);
        }
        return new Span(low, high);
    }

    private void findEvents() {
        double middle = (along.low() + along.high() + length) / 2;
        double side = (across.low() + across.high()) / 2;
        double reach = Planar.length(middle - along.low() + width, side - across.low() + RANGE * width);
        Edges edges = floor.collider().edgesNear(middle * cos - side * sin, middle * sin + side * cos, reach);
        int last = Collider.NOTHING;
        for (int e = 0; e < edges.size(); e++) {
            int owner = edges.owner(e);
            if (owner < 0) {
                double place = edges.ax(e) * cos + edges.ay(e) * sin;
                double offset = edges.ay(e) * cos - edges.ax(e) * sin;
                addEvents(new Span(place, place), new Span(offset, offset));
            } else if (owner != last) {
                double[] ring = floor.layout().ring(owner);
                addEvents(span(ring, cos, sin), span(ring, -sin, cos));
            }
            last = owner;
        }
    }

    private void addEvents(Span otherAlong, Span otherAcross) {
        double apart = Math.max(otherAcross.low() - across.high(), across.low() - otherAcross.high());
        if (apart > RANGE * width) {
            return;
        }
        double passed = otherAlong.high() - along.low();
        double reached = otherAlong.low() - along.high();
        addEvent(passed, true);
        addEvent(passed + width, true);
        addEvent(reached - width, false);
        addEvent(reached, false);
    }

    private void addEvent(double distance, boolean gain) {
        if (distance > 0 && distance < length) {
            events.push(distance, gain ? 0 : 1);
        }
    }

    /**
     * The two ends, less a margin, of each stretch that begins with a gain, and ends with a loss or where the slide
     * must.
     */
    private List<Stop> localMaxima() {
        List<Stop> stops = new ArrayList<>();
        double lastGain = Double.NaN;
        int room = 0;
        events.push(length, 1);
        while (!events.isEmpty()) {
            double distance = events.least();
            if (events.pop() == 0) {
                lastGain = distance;
                room++;
                continue;
            }
            if (!Double.isNaN(lastGain)) {
                double margin = Math.min((distance - lastGain) / 2, width / 4);
                stops.add(new Stop(lastGain + margin, room));
                stops.add(new Stop(distance - margin, room));
            }
            lastGain = Double.NaN;
            room--;
        }
        return stops;
    }

    /** Of stops that lie close together, the one with the most room. */
    private double[] bestOf(List<Stop> stops) {
        List<Stop> kept = new ArrayList<>();
        for (Stop stop : stops) {
            Stop last = kept.isEmpty() ? new Stop(0, 0) : kept.get(kept.size() - 1);
            if (stop.distance() - last.distance() >= width / 2) {
                kept.add(stop);
            } else if (stop.room() > last.room()) {
                kept.remove(last);
                kept.add(stop);
            }
        }
        double[] distances = new double[kept.size()];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = kept.get(i).distance();
        }
        return distances;
    }
}
