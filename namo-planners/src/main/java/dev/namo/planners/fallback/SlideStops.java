package dev.namo.planners.fallback;

import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.path.FreeFloor;
import java.util.ArrayList;
import java.util.Comparator;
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
    /** Corners count up to this many robot widths to either side of the object's path. */
    private static final double RANGE = 4;

    /** An edge runs along the slide if its ends are at most this many robot widths apart across that. */
    private static final double PARALLEL = 0.05;

    private final FreeFloor floor;
    private final double width;
    private final double cos;
    private final double sin;
    private final Span along;
    private final Span across;
    private final double length;

    private final List<Event> events = new ArrayList<>();

    /** What an outline covers of a line. */
    private record Span(double low, double high) {}

    /** A gain of room at some distance along the slide, or a loss if the change is negative. */
    private record Event(double distance, double change) {}

    /** A stop, and the gains less the losses up to there. */
    private record Stop(double distance, double room) {}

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
                addEventsOfWall(edges, e);
            } else if (owner != last) {
                addGains(floor.layout().ring(owner));
                addLosses(floor.layout().ring(owner));
            }
            last = owner;
        }
    }

    /** A wall's edge gives room if it faces the way that the object goes, and takes room if it faces the object. */
    private void addEventsOfWall(Edges edges, int e) {
        double[] ends = {edges.ax(e), edges.ay(e), edges.bx(e), edges.by(e)};
        // What is solid lies on an edge's left, but the bounds have the floor there.
        double leftwards = (edges.by(e) - edges.ay(e)) * cos - (edges.bx(e) - edges.ax(e)) * sin;
        double facing = edges.owner(e) == Walls.BOUNDS ? -leftwards : leftwards;
        if (facing > PARALLEL * width) {
            addGains(ends);
        } else if (facing < -PARALLEL * width) {
            addLosses(ends);
        }
    }

    /** The object gets past some corners, and later leaves room for the robot behind itself. */
    private void addGains(double[] corners) {
        double passed = span(corners, cos, sin).high() - along.low();
        double weight = weight(corners);
        addEvent(passed, weight);
        addEvent(passed + width, weight);
    }

    /** The object leaves no more room for the robot before some corners, and later comes level with them. */
    private void addLosses(double[] corners) {
        double reached = span(corners, cos, sin).low() - along.high();
        double weight = weight(corners);
        addEvent(reached - width, -weight);
        addEvent(reached, -weight);
    }

    /** 1 for what lies in the object's path, falling to 0 for what is out of range to one side of it. */
    private double weight(double[] corners) {
        Span other = span(corners, -sin, cos);
        double apart = Math.max(0, Math.max(other.low() - across.high(), across.low() - other.high()));
        double nearness = Math.max(0, 1 - apart / (RANGE * width));
        return nearness * nearness;
    }

    private void addEvent(double distance, double change) {
        if (change != 0 && distance > 0 && distance < length) {
            events.add(new Event(distance, change));
        }
    }

    /**
     * The two ends, less a margin, of each stretch that begins with a gain, and ends with a loss or where the slide
     * must.
     */
    private List<Stop> localMaxima() {
        events.add(new Event(length, -1));
        events.sort(Comparator.comparingDouble(Event::distance));
        List<Stop> stops = new ArrayList<>();
        double room = 0;
        for (int i = 0; i + 1 < events.size(); i++) {
            Event event = events.get(i);
            Event next = events.get(i + 1);
            room += event.change();
            if (event.change() > 0 && next.change() < 0) {
                double margin = Math.min((next.distance() - event.distance()) / 2, width / 4);
                stops.add(new Stop(event.distance() + margin, room));
                stops.add(new Stop(next.distance() - margin, room));
            }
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
