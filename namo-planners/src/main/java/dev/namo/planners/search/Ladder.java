package dev.namo.planners.search;

import dev.namo.api.Step;
import dev.namo.geometry.collision.Enclosure;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.path.MapWalk;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.slf4j.Logger;

/** Runs a search on ever finer grids and with ever more effort, until there is a plan or nothing is left untried. */
public final class Ladder {
    private static final Logger LOG = Logs.of(Ladder.class);

    private Ladder() {}

    /** Climbs with a search that offers its plan to the attempt if it finds one. */
    public static void climb(Attempt attempt, Consumer<MoveTree> search) {
        climbUntil(attempt, () -> attempt.best().isPresent(), search);
    }

    /** As {@link #climb}, until a condition holds instead of until the first plan. */
    public static void climbUntil(Attempt attempt, BooleanSupplier done, Consumer<MoveTree> search) {
        climb(attempt, Integer.MAX_VALUE, done, search);
    }

    /** As {@link #climb}, with the first level alone. */
    public static void firstRung(Attempt attempt, Consumer<MoveTree> search) {
        climb(attempt, 1, () -> false, search);
    }

    private static void climb(Attempt attempt, int rungs, BooleanSupplier done, Consumer<MoveTree> search) {
        if (attempt.best().isEmpty() && walksOnTheMap(attempt)) {
            return;
        }
        int grids = Level.GRIDS;
        boolean proofTried = false;
        for (int index = 0; index < rungs && !done.getAsBoolean(); index++) {
            if (index > 0 && index % Level.GRIDS == 0 && !attempt.wasCutShort()) {
                return;
            }
            if (index % Level.GRIDS >= grids) {
                continue;
            }
            Level level = Level.of(attempt.problem(), index);
            LOG.debug("searching at {}", level);
            attempt.meter().count("levels");
            Events.level(attempt.meter(), level.grid().cell(), level.step());
            try {
                MoveTree tree = new MoveTree(attempt, level);
                if (!tree.finishInSight()) {
                    search.accept(tree);
                }
                if (attempt.best().isEmpty() && !proofTried && tree.isWalledOff()) {
                    proofTried = true;
                    if (proveUnreachable(attempt)) {
                        return;
                    }
                }
            } catch (GridTooLargeException e) {
                attempt.diagnosis().note("a grid with cells of " + level.grid().cell() + " m would be too large");
                grids = index % Level.GRIDS;
            }
        }
    }

    private static boolean walksOnTheMap(Attempt attempt) {
        MapWalk walk = MapWalk.find(attempt.problem(), attempt.meter()).orElse(null);
        if (walk == null) {
            return false;
        }
        attempt.offer(List.of(Step.walk(MoveTree.withoutIdleTurn(walk.poses(), attempt.problem()))));
        if (walk.detour()) {
            try {
                MoveTree tree = new MoveTree(attempt, Level.of(attempt.problem(), 0));
                tree.finish(tree.root(), tree.visit(tree.root()));
            } catch (GridTooLargeException e) {
                attempt.meter().count("gridsTooLarge");
            }
        }
        return true;
    }

    private static boolean proveUnreachable(Attempt attempt) {
        Optional<String> proof = Enclosure.prove(attempt.problem(), attempt.meter());
        proof.ifPresentOrElse(attempt::noteUnreachable, () -> attempt.diagnosis()
                .note("the first grid has no way to the goal even through the movables"));
        return proof.isPresent();
    }
}
