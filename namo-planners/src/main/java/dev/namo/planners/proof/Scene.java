package dev.namo.planners.proof;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.search.Task;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the proofs share: the robots and objects as the validator sees them, and what never moves. */
final class Scene {
    /** The overlap that the validator takes for touching. */
    static final double TOUCHING = Tolerances.OVERLAP;

    /** More than a valid plan may miss a goal, a target or the reach by. */
    static final double SLACK = 2 * Tolerances.POSE;

    private static final int OBJECTS_IN_A_STEP = 32;

    private final Problem shared;
    private final Map<String, Problem> robots;
    private final Map<String, String> assumed;
    private final Meter meter;
    private final Collider collider;

    private final Map<String, Mover> movers = new HashMap<>();
    private final Map<Obstacle, String> immovables = new LinkedHashMap<>();
    private int surveyed;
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
            if (trip.robot().loadClearance() < loosest.robot().loadClearance()) {
                loosest = trip;
            }
        }
        collider = new Collider(loosest, TOUCHING, meter);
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
        return collider.layout().indexOf(object.id());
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

    /** The task of finding out which objects are immovable. Without it, the first barriers do that in one step. */
    Task<Boolean> survey() {
        return () -> surveyMore() ? survey() : Task.done(true);
    }

    /** Looks at a few more objects, and says whether any are left. */
    private boolean surveyMore() {
        List<Obstacle> objects = shared.world().movables();
        int end = Math.min(objects.size(), surveyed + OBJECTS_IN_A_STEP);
        while (surveyed < end) {
            Obstacle object = objects.get(surveyed++);
            meter.expand();
            whyImmovable(object).ifPresent(why -> immovables.put(object, why));
        }
        return surveyed < objects.size();
    }

    /** What stops a moving object. */
    Barriers forObjects() {
        if (forObjects == null) {
            survey().run();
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
