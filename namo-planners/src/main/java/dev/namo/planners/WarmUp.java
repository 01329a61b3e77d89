package dev.namo.planners;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.generate.Lp1Generator;
import dev.namo.planners.search.Delegation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Runs the planners' code until the virtual machine has loaded and compiled it. */
final class WarmUp {
    /** A sample that is hard or has no plan gets no more than this, so that the others get their turns. */
    private static final int EXPANSIONS = 50_000;

    private static final int FLOORS = 4;

    private WarmUp() {}

    static void run(Duration time, List<Problem> given) {
        Meter meter = Budget.of(time).start();
        List<Problem> samples = given.isEmpty() ? samples() : given;
        try {
            for (long turn = 0; ; turn++) {
                Delegation.plan(Planners.auto(), samples.get((int) (turn % samples.size())), EXPANSIONS, meter);
            }
        } catch (BudgetExhaustedException e) {
            // That is how it ends.
        }
    }

    /** Furnished floors, some with prices, and crates on tiles. */
    private static List<Problem> samples() {
        List<Problem> samples = new ArrayList<>();
        for (int seed = 0; seed < FLOORS; seed++) {
            Problem.Builder floor = new Lp1Generator().generate(seed).problem().toBuilder();
            samples.add((seed == 0 ? floor.prices(Prices.perMetre(1).withHold(2).withWork(0.05)) : floor).build());
        }
        World.Builder tiles =
                World.builder().bounds(0, 0, 12, 6).fixed(Shape.box(5, 0, 6, 2)).fixed(Shape.box(5, 3, 6, 6));
        tiles.movable("in the door", Shape.box(5, 2, 6, 3), 10).movable("beside it", Shape.box(7, 3, 8, 4), 10);
        samples.add(Problem.in(tiles.build())
                .robot(Robot.polygon(Shape.rectangle(1, 1)).withStep(1))
                .actions(ActionSpaces.push())
                .from(0.5, 0.5)
                .to(11.5, 5.5));
        return samples;
    }
}
