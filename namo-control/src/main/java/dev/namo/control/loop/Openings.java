package dev.namo.control.loop;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.World;
import dev.namo.control.belief.Belief;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Notices when something has left that a route or a search took to be in the way. */
final class Openings {
    /** Something stuck has left when it is this many metres from where it was. */
    private static final double LEFT = 0.5;

    /** A way through its place must promise to save these metres. */
    private static final double PROMISING = 2;

    /** No search is started or dropped for an opening within these seconds of the start of the last. */
    private static final double INTERVAL = 2;

    private final StateEstimate estimate;
    private final Set<String> weighed = new HashSet<>();
    private @Nullable Route watched;
    private double lastStart = Double.NEGATIVE_INFINITY;
    private double shortestRun = INTERVAL;
    private double lastLook = Double.NEGATIVE_INFINITY;

    Openings(StateEstimate estimate) {
        this.estimate = estimate;
    }

    /** Notes that a search has started. */
    void started() {
        lastStart = estimate.now();
    }

    /** Notes that a search has run to its end. */
    void finished() {
        shortestRun = INTERVAL;
    }

    /**
     * Whether a search had better start again, since a detected object has left. Each gets twice as long as the one
     * before, so that a hard problem is solved among people who come and go.
     */
    boolean outdates(RouteSearch search) {
        boolean outdated = estimate.now() - lastStart > shortestRun
                && departed(search.world()).stream().anyMatch(object -> !Belief.isMark(object.id()));
        shortestRun *= outdated ? 2 : 1;
        return outdated;
    }

    /** Whether something has left since this was last true that may give a shorter way than the metres to go. */
    boolean mayShorten(Route route, Supplier<Double> metresLeft) {
        if (estimate.now() - lastStart < INTERVAL || estimate.now() - lastLook < INTERVAL / 4) {
            return false;
        }
        lastLook = estimate.now();
        if (!route.equals(watched)) {
            watched = route;
            weighed.clear();
        }
        double shortest = Double.POSITIVE_INFINITY;
        for (Obstacle object : departed(route.world())) {
            if (weighed.add(object.id())) {
                shortest = Math.min(shortest, metresThrough(object.pose()));
            }
        }
        return Double.isFinite(shortest) && shortest + PROMISING < metresLeft.get();
    }

    private double metresThrough(Pose place) {
        return estimate.robot().distanceTo(place)
                + estimate.given().goals().stream()
                        .mapToDouble(goal -> goal.position().distanceTo(place.position()))
                        .min()
                        .orElse(0);
    }

    private List<Obstacle> departed(World then) {
        Map<String, Obstacle> standing = new HashMap<>();
        estimate.belief().standing().movables().forEach(object -> standing.put(object.id(), object));
        return then.movables().stream()
                .filter(object -> {
                    Obstacle now = standing.get(object.id());
                    return now == null
                            || (object.isStuck()
                                    && (!now.isStuck() || now.pose().distanceTo(object.pose()) > LEFT));
                })
                .toList();
    }
}
