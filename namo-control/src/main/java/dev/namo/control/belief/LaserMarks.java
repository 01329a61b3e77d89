package dev.namo.control.belief;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.control.internal.Hulls;
import dev.namo.control.perception.LaserScan;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the laser has hit that neither the map nor the detector accounts for. A mark stays until a scan sees through it.
 * Planners get the marks of each small square of floor as one stuck obstacle.
 */
final class LaserMarks {
    /** How the id of each obstacle starts. */
    static final String PREFIX = "scan(";

    /** One mark is kept for each cell of this size, and one obstacle for each square, in metres. */
    private static final double CELL = 0.05;

    private static final double SQUARE = 0.4;

    /** Hits beyond these metres are too sparse, and too much at the mercy of the heading. */
    private static final double FARTHEST = 4;

    /** A mark counts once it has lasted these seconds, which someone who walks by does not. */
    private static final double CONFIRMED = 0.4;

    /** A mark is cleared when the laser sees this many metres beyond it. */
    private static final double BEYOND = 0.1;

    /** A mark at which the robot was stopped is not explained away for these seconds. */
    private static final double INSISTED = 20;

    private static final double HALF_WIDTH = 0.015;
    private static final int MOST_SQUARES = 400;

    private final Map<String, Square> squares = new LinkedHashMap<>();
    private boolean changed;

    private record Mark(Point place, double confirmedAt, double insistedUntil) {}

    private static final class Square {
        final Map<Long, Mark> marks = new LinkedHashMap<>();
        final double since;
        double lastSeen;
        List<Point> confirmed = List.of();

        @Nullable
        Obstacle obstacle;

        Square(double since) {
            this.since = since;
        }
    }

    /** Takes a scan from a pose of the robot, and a test of the places that are accounted for. */
    void update(double time, Pose robot, LaserScan scan, Predicate<Point> explained) {
        for (Square square : squares.values()) {
            square.marks.values().removeIf(mark -> {
                boolean near = mark.place().distanceTo(robot.position()) < 2 * FARTHEST;
                return near
                        && (scan.seenBeyond(robot.toLocal(mark.place())) > BEYOND
                                || (time > mark.insistedUntil() && explained.test(mark.place())));
            });
        }
        for (Point hit : scan.hits()) {
            Point place = robot.toWorld(hit);
            if (Planar.length(hit.x(), hit.y()) < FARTHEST && !explained.test(place)) {
                squareAt(place, time).marks.putIfAbsent(cell(place), new Mark(place, time + CONFIRMED, time));
            }
        }
        outline(time);
    }

    /** Marks a place at once, whatever else is believed to be there. */
    void insist(Point place, double time) {
        squareAt(place, time).marks.put(cell(place), new Mark(place, time, time + INSISTED));
        outline(time);
    }

    private static long cell(Point place) {
        return ((long) Math.floor(place.x() / CELL) << Integer.SIZE) + (long) Math.floor(place.y() / CELL);
    }

    private Square squareAt(Point place, double time) {
        String id = PREFIX + (long) Math.floor(place.x() / SQUARE) + ", " + (long) Math.floor(place.y() / SQUARE) + ")";
        Square square = squares.computeIfAbsent(id, any -> new Square(time));
        square.lastSeen = time;
        return square;
    }

    private void outline(double time) {
        while (squares.size() > MOST_SQUARES) {
            squares.values().remove(Collections.min(squares.values(), Comparator.comparingDouble(any -> any.lastSeen)));
            changed = true;
        }
        squares.forEach((id, square) -> {
            List<Point> confirmed = square.marks.values().stream()
                    .filter(mark -> mark.confirmedAt() <= time)
                    .map(Mark::place)
                    .toList();
            if (!confirmed.equals(square.confirmed)) {
                square.confirmed = confirmed;
                square.obstacle = confirmed.isEmpty() ? null : around(id, confirmed);
                changed = true;
            }
        });
        squares.values().removeIf(square -> square.marks.isEmpty());
    }

    private static Obstacle around(String id, List<Point> places) {
        List<Point> corners = new ArrayList<>();
        for (Point place : places) {
            corners.addAll(Shape.rectangle(2 * HALF_WIDTH, 2 * HALF_WIDTH)
                    .at(Pose.of(place.x(), place.y()))
                    .outline());
        }
        return Obstacle.builder(id, Hulls.around(corners)).stuck(true).build();
    }

    List<Obstacle> obstacles() {
        return squares.values().stream()
                .flatMap(square -> Stream.ofNullable(square.obstacle))
                .toList();
    }

    /** When the marks of an obstacle were first seen, or nothing if it is none of these. */
    Optional<Double> since(String id) {
        return Optional.ofNullable(squares.get(id)).map(square -> square.since);
    }

    /** When they were last seen. */
    Optional<Double> lastSeen(String id) {
        return Optional.ofNullable(squares.get(id)).map(square -> square.lastSeen);
    }

    /** Whether the obstacles have changed since this was last asked. */
    boolean takeChange() {
        boolean was = changed;
        changed = false;
        return was;
    }
}
