package dev.namo.planners.keyhole.internal;

import dev.namo.api.Costs;
import dev.namo.api.Plan;
import dev.namo.api.Step;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.planners.search.Branch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Corrects the route search's estimates by what plans have really cost. The route search sees neither the detours of a
 * walk nor the stops of a drive, so without this it would offer the route of a known plan again as a cheaper one.
 *
 * <p>A <i>leg</i> begins at the start or after a keyhole, and ends after the next keyhole or at the goal. Each leg of a
 * plan gets the difference between its true cost and its estimate as its correction. In this class, a null keyhole
 * stands for the start where a leg begins, and for the goal where one ends.
 */
final class LegCorrections {
    /**
     * A keyhole that no plan has used is expected to exceed its estimate by this share of what those of the first plan
     * did. With 0 every untried route looks better than the plan. With more, more routes that could win are skipped.
     */
    private static final double EXPECTED_SHARE = 0.8;

    private final FreeFloor floor;
    private final Costs costs;

    /** Where legs of plans have begun. The route search knows each as a <i>history</i>, which is its index plus 1. */
    private final List<@Nullable KnownKeyhole> beginnings = new ArrayList<>();

    /** For each beginning, the corrections of its legs by where they end. */
    private final List<Map<@Nullable KnownKeyhole, Double>> corrections = new ArrayList<>();

    private double expectedPerKeyhole;

    LegCorrections(FreeFloor floor) {
        this.floor = floor;
        this.costs = floor.problem().costs();
    }

    /** The excess that is expected of any keyhole. */
    double expectedPerKeyhole() {
        return expectedPerKeyhole;
    }

    boolean isEmpty() {
        return beginnings.isEmpty();
    }

    /** The history of a route that has just passed a keyhole. It is 0 if no plan's leg has begun there. */
    int historyAfter(@Nullable KnownKeyhole keyhole) {
        return 1 + beginnings.indexOf(keyhole);
    }

    /** What the leg from a history to the end of a keyhole costs, beyond its estimate and the expected excess. */
    double correction(int history, @Nullable KnownKeyhole end) {
        return corrections.get(history - 1).getOrDefault(end, 0.0);
    }

    /** Learns from the plan that a route has led to. */
    void learn(RouteProgress route, Plan plan) {
        List<KnownKeyhole> keyholes = route.keyholes();
        double totalExcess = costs.of(plan) - route.estimate();
        double expectedBefore = expectedPerKeyhole;
        if (isEmpty() && !keyholes.isEmpty()) {
            expectedPerKeyhole = Math.max(0, EXPECTED_SHARE * totalExcess / keyholes.size());
        }
        KnownKeyhole beginning = null;
        double excessBefore = 0;
        for (int index = 0; index < keyholes.size(); index++) {
            double excess = excessUpToExit(route, plan, index);
            add(beginning, keyholes.get(index), excess - excessBefore + expectedBefore - expectedPerKeyhole);
            beginning = keyholes.get(index);
            excessBefore = excess;
        }
        // The little more keeps rounding errors from bringing the same route back.
        add(beginning, null, totalExcess + costs.unit() / 100 - excessBefore);
    }

    /** How much more a plan costs than its route expected, from the start to the exit of the keyhole with an index. */
    private double excessUpToExit(RouteProgress route, Plan plan, int index) {
        Route.Crossing crossing = route.route().crossings().get(index);
        Branch opened = route.states().get(index + 1);
        double cost = costs.of(stepsThrough(plan, opened.depth()));
        if (crossing.exit() != Efforts.NO_NODE) {
            // The route counts up to the exit, which the robot has yet to walk to when it lets go.
            cost += costs.unit() * opened.robot().distanceTo(floor.lattice().pose(crossing.exit()));
        }
        return cost - crossing.cost() - route.excesses().get(index + 1);
    }

    /** A plan's steps up to the end of some number of manipulations. */
    private static List<Step> stepsThrough(Plan plan, int manipulations) {
        int end = 0;
        int seen = 0;
        while (seen < manipulations) {
            if (!plan.steps().get(end).isWalk()) {
                seen++;
            }
            end++;
        }
        return plan.steps().subList(0, end);
    }

    private void add(@Nullable KnownKeyhole beginning, @Nullable KnownKeyhole end, double correction) {
        if (!beginnings.contains(beginning)) {
            beginnings.add(beginning);
            corrections.add(new HashMap<>());
        }
        corrections.get(beginnings.indexOf(beginning)).merge(end, correction, Double::sum);
    }
}
