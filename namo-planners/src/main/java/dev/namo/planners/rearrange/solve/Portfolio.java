package dev.namo.planners.rearrange.solve;

import dev.namo.api.Contact;
import dev.namo.planners.search.Attempt;
import java.util.OptionalDouble;

/** What {@code auto} does with a problem that has targets. */
public final class Portfolio {
    /** Beyond this many movables, the basic planner's map is too large to be worth a try. */
    private static final int MOST_FOR_A_MAP = 4;

    private Portfolio() {}

    /**
     * Offers the first plan that any rearrangement search finds: LPLAN, then ELPLAN with no limit on ε, which also
     * moves furniture without a target out of the way, then the search over pushes, and in a small problem the basic
     * planner, with which one object may push another.
     */
    public static void solve(Attempt attempt) {
        stages(attempt, false).run(false);
    }

    /** Offers the plans of all those searches at every resolution, each asked for its cheapest if it can be. */
    public static void improve(Attempt attempt) {
        stages(attempt, true).exhaust();
    }

    private static Stages stages(Attempt attempt, boolean cheapest) {
        Stages stages = Stages.of(attempt)
                .withDealtTargets(LinearSearch.strategy(new LinearSearch.Options(true, cheapest, null)), 1)
                .withDealtTargets(
                        PerturbingSearch.strategy(OptionalDouble.of(Double.POSITIVE_INFINITY), null),
                        PerturbingSearch.WEIGHT)
                .withSharedTargets(JointSearch.strategy(cheapest));
        long movables = attempt.problem().world().movables().stream()
                .filter(it -> !it.isStuck())
                .count();
        if (movables > 1
                && movables <= MOST_FOR_A_MAP
                && attempt.problem().actions().contact() == Contact.PUSH) {
            stages.withSharedTargets((space, accept, notes) ->
                    new JointCosts(priced -> priced.move().cost(), MOST_FOR_A_MAP).restore(space, accept));
        }
        return stages;
    }
}
