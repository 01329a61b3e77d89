package dev.namo.planners.rearrange.solve;

import dev.namo.api.Budget;
import dev.namo.api.Intrusion;
import dev.namo.api.Outcome;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.planners.rearrange.space.OutOfEffort;
import dev.namo.planners.rearrange.space.Rung;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Targets;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Runs strategies on rungs until one finds a plan. Each pair gets a share of expansions, so that none can hold up the
 * others. Those that use it up run again with four times as much, and those that finish are dropped.
 */
public final class Stages {
    /** An expansion on tiles takes a small part of the time of one elsewhere, and is more likely to be of use. */
    private static final long SHARE_ON_TILES = 400_000;

    private static final long SHARE = 10_000;
    private static final long SHARE_WITH_TURNS = 2_000;
    private static final int ROUNDS = 10;
    private static final int PROOFS_FOR_EACH_FAILURE = 16;

    private final Attempt attempt;
    private final List<Rung> rungs;
    private final Targets shared;
    private final Targets dealt;
    private final List<Stage> stages = new ArrayList<>();
    private final Map<Setting, Space> spaces = new HashMap<>();

    private record Setting(Rung rung, Targets targets) {}

    private record Stage(Strategy strategy, Setting setting, int weight) {
        boolean isOnTiles() {
            return setting.rung().tiles() != null;
        }

        long share() {
            return isOnTiles() ? SHARE_ON_TILES : weight * (setting.rung().turns() ? SHARE_WITH_TURNS : SHARE);
        }
    }

    private Stages(Attempt attempt, List<Rung> rungs) {
        this.attempt = attempt;
        this.rungs = rungs;
        shared = Targets.shared(attempt.problem());
        dealt = attempt.problem().interchangeable().isEmpty()
                ? shared
                : Targets.dealt(attempt.problem(), attempt.meter());
    }

    /** Runs a planner that serves problems with targets, with the stages that it adds and runs. */
    public static Outcome plan(String planner, Problem problem, Budget budget, boolean onTiles, Consumer<Stages> body) {
        requireServed(planner, problem);
        List<Rung> rungs = Rung.of(problem, onTiles);
        return Attempt.runWithTargets(planner, problem, budget, attempt -> body.accept(new Stages(attempt, rungs)));
    }

    /** Refuses a problem in which no object has a target, and one with a limit on intrusion. */
    public static void requireServed(String planner, Problem problem) {
        if (problem.targets().isEmpty()) {
            throw new UnsupportedProblemException(
                    planner + " brings objects to their targets, but this problem has none; auto serves it");
        }
        if (problem.intrusion() != Intrusion.ANY) {
            throw new UnsupportedProblemException(planner + " cannot limit intrusion while it brings objects to their"
                    + " targets, and no other planner can; use keepClear zones or a placement cost instead");
        }
    }

    /** No stages yet, on all the rungs of an attempt's problem. */
    static Stages of(Attempt attempt) {
        return new Stages(attempt, Rung.of(attempt.problem()));
    }

    /**
     * Adds a strategy that needs one target for each object.
     *
     * @param weight how many shares it gets off the tiles
     */
    public Stages withDealtTargets(Strategy strategy, int weight) {
        return add(strategy, dealt, weight);
    }

    /** Adds a strategy that chooses among interchangeable targets itself. */
    public Stages withSharedTargets(Strategy strategy) {
        return add(strategy, shared, 1);
    }

    private Stages add(Strategy strategy, Targets targets, int weight) {
        rungs.forEach(rung -> stages.add(new Stage(strategy, new Setting(rung, targets), weight)));
        stages.sort(
                Comparator.comparingInt(stage -> rungs.indexOf(stage.setting().rung())));
        return this;
    }

    /**
     * Runs the stages until there is a plan, or a proof that there is none.
     *
     * @param inTurn whether each runs to its end before the next, as it must if it promises an optimum
     */
    public void run(boolean inTurn) {
        Proofs proofs = new Proofs(attempt);
        if (!shared.stuckAstray().isEmpty()) {
            stages.clear();
        }
        boolean over = (inTurn && proofs.find(Integer.MAX_VALUE))
                || runUntil(inTurn, () -> attempt.best().isPresent() || proofs.find(PROOFS_FOR_EACH_FAILURE));
        if (!over) {
            proofs.find(Integer.MAX_VALUE);
        }
    }

    /** Runs the stages whatever plans they offer, until the budget ends or all have finished. */
    void exhaust() {
        runUntil(false, () -> false);
    }

    /** Asks a condition after each stage, and says whether it came to hold. */
    private boolean runUntil(boolean inTurn, BooleanSupplier over) {
        // Where there are tiles, the first round is for them alone.
        int lag = !inTurn && rungs.get(0).tiles() != null ? 1 : 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (Stage stage : List.copyOf(stages)) {
                int effort = stage.isOnTiles() ? round : round - lag;
                if (effort >= 0) {
                    runStage(stage, inTurn || stages.size() == 1 ? Long.MAX_VALUE : stage.share() << (2 * effort));
                    if (over.getAsBoolean()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void runStage(Stage stage, long share) {
        Rung rung = stage.setting().rung();
        attempt.meter().count("levels");
        if (attempt.meter().hasListener()) {
            double cell = Level.of(attempt.problem(), rung.level()).grid().cell();
            Events.level(attempt.meter(), stage.isOnTiles() ? rung.stride() : cell, rung.stride());
        }
        List<String> notes = new ArrayList<>();
        try {
            Space space = spaces.computeIfAbsent(
                    stage.setting(), it -> new Space(attempt.problem(), rung, it.targets(), attempt.meter()));
            space.allow(share);
            stage.strategy().search(space, trail -> Steps.offer(attempt, rung, trail), notes::add);
        } catch (OutOfEffort e) {
            if (share < Long.MAX_VALUE) {
                return;
            }
            attempt.diagnosis().note("a search had more states than it may keep");
        } catch (GridTooLargeException e) {
            attempt.diagnosis().note("the robot's grid would be too large");
        }
        stages.remove(stage);
        // What one rung finds may be its own doing, so only a strategy's last word counts.
        if (stages.stream().noneMatch(other -> other.strategy().equals(stage.strategy()))) {
            notes.forEach(attempt.diagnosis()::note);
        }
        if (stages.stream().noneMatch(other -> other.setting().equals(stage.setting()))) {
            spaces.remove(stage.setting());
        }
    }
}
