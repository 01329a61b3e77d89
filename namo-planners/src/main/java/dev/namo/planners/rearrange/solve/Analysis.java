package dev.namo.planners.rearrange.solve;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.search.PoseKey;
import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.OutOfEffort;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Rung;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Targets;
import dev.namo.planners.rearrange.space.Trail;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/** Questions about a problem as a whole, which are all answered at one rung so that their answers agree. */
public final class Analysis {
    /** Off the tiles, a coarser rung would find precedences that are only its own doing. */
    private static final int FIRST_FINE_RUNG = 2;

    private final Space space;
    private final Precedence precedence;
    private final LongHashSet flat = new LongHashSet();

    private Analysis(Space space) {
        this.space = space;
        this.precedence = Precedence.amongWalls(space, Patience.ENDLESS);
    }

    /**
     * Answers a question at the first rung, on tiles or else fine, at which each object alone can get to its target.
     */
    public static <T> T answer(String asker, Problem problem, Budget budget, Function<Analysis, T> question) {
        Stages.requireServed(asker, problem);
        return guarded(asker, problem, budget, meter -> question.apply(of(problem, meter)));
    }

    /** Runs a search that gives no outcome, with the checks that a planner's call has. */
    public static <T> T guarded(String asker, Problem problem, Budget budget, Function<Meter, T> search) {
        Meter meter = budget.start();
        Walls.of(problem.world().fixed(), meter);
        PlanValidator.requireLegalStart(problem);
        try {
            return search.apply(meter);
        } catch (OutOfEffort | GridTooLargeException e) {
            throw new UnsupportedProblemException("this problem has more states than " + asker + " may keep");
        }
    }

    private static Analysis of(Problem problem, Meter meter) {
        Targets targets = Targets.dealt(problem, meter);
        List<Rung> rungs = new ArrayList<>(Rung.of(problem));
        int offTiles = rungs.get(0).tiles() == null ? 0 : 1;
        rungs.subList(offTiles, offTiles + FIRST_FINE_RUNG).clear();
        for (Rung rung : rungs) {
            Analysis analysis = new Analysis(new Space(problem, rung, targets, meter));
            if (analysis.space.start().pending().stream().allMatch(it -> analysis.precedence.witness(it) != null)) {
                return analysis;
            }
        }
        return new Analysis(new Space(problem, rungs.get(0), targets, meter));
    }

    /** The length of a move. */
    public double stride() {
        return space.rung().stride();
    }

    /** The precedence graphs. */
    public Precedence.Graphs graphs(@Nullable Executor executor) {
        Precedence.Graphs graphs = precedence.graphs(space.start(), executor);
        space.targets().stuckAstray().forEach(object -> graphs.initial().add(object, object));
        return graphs;
    }

    /** Whether a strategy solves the problem. */
    public boolean isSolvedBy(Strategy strategy) {
        return space.targets().stuckAstray().isEmpty() && strategy.search(space, trail -> true, note -> {});
    }

    /** Whether every order of the objects works (definition 2). */
    public boolean isFlat() {
        return graphs(null).maximal().isEdgeless()
                && isFlat(space.start(), List.of(space.problem().start()));
    }

    /** The robot may be at any of some poses, as it chooses its contacts to suit the order. */
    private boolean isFlat(Configuration configuration, List<Pose> poses) {
        space.arrange(configuration);
        Map<Long, Pose> components = new TreeMap<>();
        poses.forEach(pose -> components.putIfAbsent(space.reach(pose).id(), pose));
        List<Place> pending = configuration.pending();
        if (pending.isEmpty()) {
            return components.values().stream()
                    .anyMatch(pose -> space.reach(pose).containsGoal());
        }
        // The first order that fails ends the whole search, so a state that was seen before did not fail.
        return !flat.add(configuration.key(components.keySet().stream().reduce(0L, PoseKey::mix)))
                || pending.stream().allMatch(next -> isFlatAfter(configuration, components.values(), next.object()));
    }

    private boolean isFlatAfter(Configuration configuration, Collection<Pose> poses, int object) {
        Transfer transfer = Transfer.toTarget(space, configuration, object);
        poses.forEach(pose -> transfer.after(Trail.from(pose)));
        List<Trail> ends =
                Stream.generate(transfer::next).takeWhile(Objects::nonNull).toList();
        return !ends.isEmpty()
                && isFlat(
                        configuration.with(ends.get(0).place()),
                        ends.stream().map(Trail::robot).toList());
    }
}
