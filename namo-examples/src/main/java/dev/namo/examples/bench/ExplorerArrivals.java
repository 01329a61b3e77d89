package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.planners.explore.Explorer;
import dev.namo.planners.explore.Laser;
import dev.namo.planners.explore.Simulator;
import java.util.List;

/** Counts the arrivals of a pusher with no map, in fields of boxes that can be solved with one. */
public final class ExplorerArrivals {
    /** The explorer was developed on fields with smaller seeds. */
    private static final long FIRST_SEED = 100_000;

    private static final int FIELDS = 100;

    /** It ends a lost trip after some seconds, and at the same point on any hardware. */
    private static final Budget TRIP = Budget.ofExpansions(3_000_000);

    private ExplorerArrivals() {}

    /** Prints the table. It takes no arguments. */
    public static void main(String[] args) {
        System.out.println("| Boxes | Arrived |");
        System.out.println("| --- | --- |");
        for (int boxes : new int[] {15, 55}) {
            List<Problem> fields = ExplorerSavings.solvable(FIRST_SEED, FIELDS, seed -> boxes);
            long arrived = fields.stream().filter(ExplorerArrivals::arrives).count();
            System.out.println("| " + boxes + " | " + arrived + " of " + FIELDS + " |");
        }
    }

    private static boolean arrives(Problem field) {
        Simulator simulator = new Simulator(field, Laser.of(5));
        return simulator.run(Explorer.optimized().start(field), TRIP).status() == Status.SOLVED;
    }
}
