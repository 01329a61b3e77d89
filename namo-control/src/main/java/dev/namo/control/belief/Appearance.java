package dev.namo.control.belief;

import dev.namo.api.Obstacle;
import dev.namo.api.Shape;
import dev.namo.control.internal.Outline;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the latest sightings say of an object's shape, its mass and whether it is stuck. One odd frame says little. */
final class Appearance {
    /** The seconds of sightings whose median gives the shape and the mass. */
    private static final double RECENT = 0.5;

    /** It is stuck if this share of the sightings of these seconds say so. To push a person is the worse mistake. */
    private static final double STUCK_SHARE = 0.25;

    private static final double STUCK_SECONDS = 1;

    /** A shape that is this near to the believed one, in metres, is the same. */
    private static final double SAME = 0.015;

    private static final int MOST_SIGHTINGS = 40;

    private final Deque<Sighting> sightings = new ArrayDeque<>();
    private final ShapeAverage average = new ShapeAverage();
    private final boolean given;
    private Obstacle body;

    /** The problem has it stuck, and the detector has not shown that it can tell. */
    private boolean declaredStuck;

    private record Sighting(double time, Obstacle body) {}

    /** The appearance of an object that a sighting, or else the problem, has {@code given}. */
    Appearance(Obstacle body, boolean given) {
        this.body = body;
        this.given = given;
        declaredStuck = given && body.isStuck();
    }

    /** The object at any pose. It is the same instance until it is revised. */
    Obstacle body() {
        return body;
    }

    void add(double time, Obstacle seen) {
        sightings.removeIf(sighting -> sighting.time() < time - STUCK_SECONDS);
        if (sightings.size() == MOST_SIGHTINGS) {
            sightings.removeFirst();
        }
        sightings.add(new Sighting(time, seen));
        if (seen.isStuck()) {
            declaredStuck = false;
        }
        long stuckVotes =
                sightings.stream().filter(sighting -> sighting.body().isStuck()).count();
        boolean stuck = declaredStuck || stuckVotes >= STUCK_SHARE * sightings.size();
        Obstacle typical = median(time, object -> object.shape().area());
        Shape shape = average.add(typical.id(), typical.shape());
        double mass = median(time, Obstacle::mass).mass();
        // A detector that gives no mass has not weighed the object.
        if (given && mass == Obstacle.DEFAULT_MASS) {
            mass = body.mass();
        }
        if (Outline.difference(shape, body.shape()) > SAME) {
            body = Obstacle.builder(body.id(), shape)
                    .pose(body.pose())
                    .mass(mass)
                    .stuck(stuck)
                    .handling(body.handling())
                    .contactPoints(body.contactPoints())
                    .build();
        } else if (mass != body.mass() || stuck != body.isStuck()) {
            body = body.toBuilder().mass(mass).stuck(stuck).build();
        }
    }

    /** The recent sighting with the median of some measure. Of two in the middle, it is the greater. */
    private Obstacle median(double now, ToDoubleFunction<Obstacle> measure) {
        List<Obstacle> recent = sightings.stream()
                .filter(sighting -> sighting.time() >= now - RECENT)
                .map(Sighting::body)
                .sorted(Comparator.comparingDouble(measure))
                .toList();
        return recent.get(recent.size() / 2);
    }
}
