package dev.namo.planners.keyhole.internal;

import dev.namo.api.Costs;
import dev.namo.api.Plan;
import dev.namo.api.Step;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.planners.keyhole.internal.KeyholeCosts.Entry;
import dev.namo.planners.search.Branch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How much more the legs of plans have cost than the relaxed search thought, which sees neither a walk's detours nor a
 * drive's stops. A leg leads from the start or a keyhole through the next keyhole, or to the destination.
 */
final class LegCorrections {
    /**
     * The share of the first plan's excess for each keyhole that is expected of those not yet walked to. With none,
     * every untried route looks better than the plan; more passes over more that could win.
     */
    private static final double EXPECTED = 0.8;

    private final FreeFloor floor;

    /** The start, and the keyholes that some plan has gone on from. A history is an index plus 1. */
    private final List<Entry> histories = new ArrayList<>();

    private final Entry terminal = new Entry();
    private final List<Map<Entry, Double>> corrections = new ArrayList<>();
    private double expected;

    LegCorrections(FreeFloor floor) {
        this.floor = floor;
    }

    /** What any keyhole is expected to cost on top. */
    double expected() {
        return expected;
    }

    boolean isEmpty() {
        return histories.isEmpty();
    }

    /** The history after a keyhole, or with null at the start. It is 0 if no plan has gone on from there. */
    int history(@Nullable Entry keyhole) {
        return 1 + histories.indexOf(keyhole == null ? terminal : keyhole);
    }

    /** What the leg from a history through a keyhole, or with null to the destination, costs beyond the expected. */
    double correction(int history, @Nullable Entry keyhole) {
        return corrections.get(history - 1).getOrDefault(keyhole == null ? terminal : keyhole, 0.0);
    }

    /** Learns from the plan that a route has led to. */
    void learn(RouteProgress at, Plan plan) {
        Costs costs = floor.problem().costs();
        int keyholes = at.entries().size();
        double counted = expected;
        if (isEmpty() && keyholes > 0) {
            expected = Math.max(0, EXPECTED * (costs.of(plan) - at.estimate()) / keyholes);
        }
        double excess = 0;
        for (int i = 0; i < keyholes; i++) {
            Route.Crossing crossing = at.route().crossings().get(i);
            Branch after = at.states().get(i + 1);
            // The relaxed search counts a leg up to its exit, which the robot has yet to get to when it lets go.
            double rest = crossing.exit() == Efforts.NO_NODE
                    ? 0
                    : costs.unit() * after.robot().distanceTo(floor.lattice().pose(crossing.exit()));
            double soFar = costs.of(upToMove(plan, after.depth()))
                    + rest
                    - crossing.cost()
                    - at.changes().get(i + 1);
            add(i == 0 ? terminal : at.entries().get(i - 1), at.entries().get(i), soFar - excess + counted - expected);
            excess = soFar;
        }
        // The little more keeps rounding from bringing the same route back.
        add(
                keyholes == 0 ? terminal : at.entries().get(keyholes - 1),
                terminal,
                costs.of(plan) - at.estimate() + costs.unit() / 100 - excess);
    }

    /** A plan's steps up to the end of some manipulations. */
    private static List<Step> upToMove(Plan plan, int manipulations) {
        int steps = 0;
        for (int left = manipulations; left > 0; steps++) {
            left -= plan.steps().get(steps).isWalk() ? 0 : 1;
        }
        return plan.steps().subList(0, steps);
    }

    private void add(Entry from, Entry to, double by) {
        if (!histories.contains(from)) {
            histories.add(from);
            corrections.add(new HashMap<>());
        }
        corrections.get(histories.indexOf(from)).merge(to, by, Double::sum);
    }
}
