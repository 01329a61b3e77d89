package dev.namo.control.belief;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.control.internal.Outline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Says which known object each detection of one frame is. An id that agrees with the place counts first, then the place
 * alone, then the id alone. So a detector may change, swap or double its ids.
 */
final class Association {
    /** Two bodies whose centres are nearer than this share of their inner radii must overlap, and so are one. */
    private static final double OVERLAPPING = 0.8;

    private static final double LEAST_RADIUS = 0.05;

    /** A person may have gone at this speed in m/s, for up to these seconds, from where they were expected. */
    private static final double PACE = 1.5;

    private static final double UNSEEN = 0.5;

    /** Bodies are alike if one is at most this many times as large. A chair under a table is not the table. */
    private static final double ALIKE = 1.6;

    private final double time;
    private final Map<TrackedObject, Obstacle> matches = new LinkedHashMap<>();
    private final List<Obstacle> unmatched;

    private record Pair(TrackedObject known, Obstacle seen, double distance) {}

    Association(Collection<TrackedObject> known, List<Obstacle> detections, double time) {
        this.time = time;
        unmatched = new ArrayList<>();
        Map<String, TrackedObject> byId = new HashMap<>();
        known.forEach(object -> byId.put(object.id(), object));
        known.forEach(object -> byId.put(object.label(), object));
        for (Obstacle seen : detections) {
            TrackedObject named = byId.get(seen.id());
            if (named == null
                    || !overlap(named.obstacle(), named.centreAt(time), seen, slack(named))
                    || !match(named, seen)) {
                unmatched.add(seen);
            }
        }
        matchByPlace(known);
        unmatched.removeIf(seen -> {
            TrackedObject named = byId.get(seen.id());
            return named != null && match(named, seen);
        });
        dropDoubles();
    }

    /** The known objects that were seen, each with its detection. */
    Map<TrackedObject, Obstacle> matches() {
        return matches;
    }

    /** The detections of objects that were not known. */
    List<Obstacle> newcomers() {
        return unmatched;
    }

    private boolean match(TrackedObject known, Obstacle seen) {
        return matches.putIfAbsent(known, seen) == null;
    }

    private void matchByPlace(Collection<TrackedObject> known) {
        List<Pair> pairs = new ArrayList<>();
        for (Obstacle seen : unmatched) {
            for (TrackedObject object : known) {
                if (!matches.containsKey(object)
                        && overlap(object.obstacle(), object.centreAt(time), seen, seen.isStuck() ? slack(object) : 0)
                        && (!object.isGiven() || areAlike(object.obstacle(), seen))) {
                    pairs.add(new Pair(object, seen, object.centreAt(time).distanceTo(centre(seen))));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::distance));
        for (Pair pair : pairs) {
            if (unmatched.contains(pair.seen()) && match(pair.known(), pair.seen())) {
                unmatched.remove(pair.seen());
            }
        }
    }

    /** Drops second detections of one thing. If either says that it is stuck, that one is kept. */
    private void dropDoubles() {
        List<Obstacle> distinct = new ArrayList<>();
        unmatched.sort(Comparator.comparing(seen -> !seen.isStuck()));
        for (Obstacle seen : unmatched) {
            TrackedObject twin = matches.entrySet().stream()
                    .filter(match -> areOne(match.getValue(), seen))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(null);
            if (twin != null && seen.isStuck()) {
                matches.put(twin, seen);
            } else if (twin == null && distinct.stream().noneMatch(other -> areOne(other, seen))) {
                distinct.add(seen);
            }
        }
        unmatched.retainAll(distinct);
    }

    private double slack(TrackedObject known) {
        return known.mayLeave() ? PACE * Math.min(UNSEEN, time - known.lastSeen()) : 0;
    }

    private static boolean areOne(Obstacle a, Obstacle b) {
        return areAlike(a, b) && overlap(a, centre(a), b, 0);
    }

    private static boolean overlap(Obstacle known, Point expected, Obstacle seen, double slack) {
        double apart = expected.distanceTo(centre(seen)) - slack;
        double rough = 2 * (known.shape().radiusOfGyration() + seen.shape().radiusOfGyration() + LEAST_RADIUS);
        return apart < rough && apart < OVERLAPPING * (innerRadius(known) + innerRadius(seen));
    }

    private static boolean areAlike(Obstacle a, Obstacle b) {
        double ratio = a.shape().radiusOfGyration() / b.shape().radiusOfGyration();
        return ratio < ALIKE && 1 / ratio < ALIKE;
    }

    private static double innerRadius(Obstacle object) {
        return Math.max(
                LEAST_RADIUS, -Outline.of(object.shape()).gap(object.shape().centroid()));
    }

    private static Point centre(Obstacle object) {
        return object.pose().toWorld(object.shape().centroid());
    }
}
