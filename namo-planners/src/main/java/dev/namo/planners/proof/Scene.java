package dev.namo.planners.proof;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the proofs share: the robots and objects as the validator sees them, and what never moves. */
final class Scene {
    /** The overlap that the validator takes for touching. */
    static final double TOUCHING = 1e-4;

    /** More than a valid plan may miss a goal, a target or the reach by. */
    static final double SLACK = 2e-3;

    private final Problem shared;
    private final Map<String, Problem> robots;
    private final Map<String, String> assumed;
    private final Meter meter;
    private final Collider collider;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Mover> movers = new HashMap<>();
    private @Nullable Barriers forObjects;
    private @Nullable Barriers forPlacements;
    private @Nullable Barriers forRobots;

    /**
     * A scene with a problem's world, targets and zones.
     *
     * @param robots each robot's own trip, by what a reason calls it
     * @param assumed why some objects are taken for immovable although a valid plan might move them, by their ids
     */
    Scene(Problem shared, Map<String, Problem> robots, Map<String, String> assumed, Meter meter) {
        this.assumed = assumed;
        this.shared = shared;
        this.robots = robots;
        this.meter = meter;
        // The robot that asks the least gap of a load speaks for all.
        Problem loosest = shared;
        for (Problem trip : robots.values()) {
            loosest = trip.robot().loadClearance() < loosest.robot().loadClearance() ? trip : loosest;
        }
        collider = new Collider(loosest, TOUCHING, meter);
        for (Obstacle object : shared.world().movables()) {
            indices.put(object.id(), indices.size());
        }
    }

    Problem shared() {
        return shared;
    }

    Map<String, Problem> robots() {
        return robots;
    }

    Meter meter() {
        return meter;
    }

    static String nameOf(Obstacle object) {
        return '"' + object.id() + '"';
    }

    /** Why no robot can move an object. Of the robots' own reasons it gives that of the strongest. */
    Optional<String> whyImmovable(Obstacle object) {
        Optional<String> why = Optional.empty();
        double payload = -1;
        for (Problem trip : robots.values()) {
            Optional<String> own = Immovables.whyNotBy(trip, object);
            if (own.isEmpty()) {
                return Immovables.whyJammed(collider, indexOf(object))
                        .or(() -> Optional.ofNullable(assumed.get(object.id())));
            }
            if (trip.robot().payload() > payload) {
                payload = trip.robot().payload();
                why = own;
            }
        }
        return why;
    }

    private int indexOf(Obstacle object) {
        return indices.getOrDefault(object.id(), -1);
    }

    Mover object(Obstacle object) {
        int index = indexOf(object);
        Body body = collider.layout().body(index);
        boolean overlaps =
                collider.startsInAnything(index) || isNearARobot(object.pose().position(), body.extent(), null);
        return new Mover(
                nameOf(object),
                body,
                object.pose(),
                overlaps ? shared.overlap() : 0,
                collider.loadGap(index),
                0,
                "loadClearance");
    }

    Mover robot(String name, Problem trip) {
        return movers.computeIfAbsent(name, unused -> {
            Robot robot = trip.robot();
            boolean overlaps = new Collider(trip, TOUCHING, meter).robotStartsInAnything()
                    || isNearARobot(trip.start().position(), robot.radius(), name);
            double forgiven = overlaps ? shared.overlap() : 0;
            return new Mover(
                    name,
                    Body.of(robot, TOUCHING),
                    trip.start(),
                    forgiven,
                    robot.clearance(),
                    2 * robot.clearance() + forgiven,
                    "clearance");
        });
    }

    /** Whether a body may overlap a team's robot at the start. A lone robot answers for such an overlap itself. */
    private boolean isNearARobot(Point place, double extent, @Nullable String except) {
        return robots.size() > 1
                && robots.entrySet().stream()
                        .filter(robot -> !robot.getKey().equals(except))
                        .map(Map.Entry::getValue)
                        .anyMatch(trip -> trip.start().position().distanceTo(place)
                                < trip.robot().radius() + extent - TOUCHING);
    }

    /** What stops a moving object. */
    Barriers forObjects() {
        if (forObjects == null) {
            Map<Obstacle, String> immovables = new LinkedHashMap<>();
            for (Obstacle object : shared.world().movables()) {
                meter.expand();
                whyImmovable(object).ifPresent(why -> immovables.put(object, why));
            }
            forObjects = new Barriers(shared.world(), immovables, "", List.of(), meter);
        }
        return forObjects;
    }

    /** Where no moved object may be left. */
    Barriers forPlacements() {
        if (forPlacements == null) {
            forPlacements = forObjects().with("keepClear", shared.keepClear(), meter);
        }
        return forPlacements;
    }

    /** What stops a robot. */
    Barriers forRobots() {
        if (forRobots == null) {
            forRobots = forObjects().with("keepOut", shared.keepOut(), meter);
        }
        return forRobots;
    }
}
