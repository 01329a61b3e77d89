package dev.namo.control.routing;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.World;
import dev.namo.control.belief.Belief;
import dev.namo.control.estimation.StateEstimate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Notices when an obstacle has left that a route or a search went round, so that a shorter path may be open. */
public final class ShortcutDetector {
    /** Something stuck has left when it is this many metres from where it was. */
    private static final double LEFT = 0.5;

    /** A way through its place must promise to save these metres. */
    private static final double LEAST_SAVING = 2;

    /** No search is started or dropped for an opening within these seconds of the start of the last. */
    private static final double INTERVAL = 2;

    private final StateEstimate estimate;
    private final Set<String> considered = new HashSet<>();
    private @Nullable Route watched;
    private double lastStart = Double.NEGATIVE_INFINITY;
    private double shortestRun = INTERVAL;
    private double lastLook = Double.NEGATIVE_INFINITY;

    public ShortcutDetector(StateEstimate estimate) {
        this.estimate = estimate;
    }

    /** Notes that a search has started. */
    public void started() {
        lastStart = estimate.now();
    }

    /** Notes that a search has run to its end. */
    public void finished() {
        shortestRun = INTERVAL;
    }

    /**
     * Whether a search had better start again, since a detected object has left. Each gets twice as long as the one
     * before, so that a hard problem is solved among people who come and go.
     */
    public boolean outdates(RouteSearch search) {
        boolean outdated = estimate.now() - lastStart > shortestRun
                && departed(search.world()).stream().anyMatch(object -> !Belief.isMark(object.id()));
        if (outdated) {
            shortestRun *= 2;
        }
        return outdated;
    }

    /** Whether a path through the place of an obstacle that has left may be shorter. Each obstacle counts once. */
    public boolean mayShorten(Route route, DoubleSupplier metresLeft) {
        if (estimate.now() - lastStart < INTERVAL || estimate.now() - lastLook < INTERVAL / 4) {
            return false;
        }
        lastLook = estimate.now();
        if (!route.equals(watched)) {
            watched = route;
            considered.clear();
        }
        double shortest = Double.POSITIVE_INFINITY;
        for (Obstacle object : departed(route.world())) {
            if (considered.add(object.id())) {
                shortest = Math.min(shortest, metresThrough(object.pose()));
            }
        }
        return Double.isFinite(shortest) && shortest + LEAST_SAVING < metresLeft.getAsDouble();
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
