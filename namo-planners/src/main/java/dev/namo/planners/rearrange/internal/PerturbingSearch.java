package dev.namo.planners.rearrange.internal;

import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Shortening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * ELPLAN (section VII): moves objects aside by at most ε, each once, until LPLAN succeeds.
 *
 * <p>The first round is greedy, like the paper's Perturb-Configuration. Each later round backtracks over twice as many
 * objects and placements, and may perturb one more object that nothing points to, until a round leaves nothing out.
 */
public final class PerturbingSearch {
    /** The paper's ε, in robot diameters. */
    private static final int USUAL_EPSILON = 3;
    /**
     * The expansions for one object's placements in the first round, and how many of them are graded. More find better
     * ones, later.
     */
    private static final int FIRST_ALLOWANCE = 2000;

    private static final int PLACEMENTS_GRADED = 32;
    /** The expansions for dropping and shortening perturbations, where ε does not bind them. */
    private static final int SHORTENING = 3000;

    private final Workspace space;
    private final double epsilon;
    private final PushPaths paths;
    private final Precedence precedence;
    private final LinearSearch linear;
    /** For each state of this round, the most guesses that it was searched with. */
    private final Map<Long, Integer> seen = new HashMap<>();
    /** The objects that were in the way, and for which no promising perturbation was found. */
    private final BitSet uncleared = new BitSet();

    /** How promising a perturbation is, best first. */
    private enum Grade {
        /** It meets the conditions of section VII-B. */
        CLEARS,
        /** It leaves fewer edges on cycles. */
        HELPS,
        OTHER
    }

    /** A state, the objects that were perturbed to get there, and what stands in the way of a linear plan. */
    private record Node(
            JointState state, Ints handled, List<Obstruction> obstructions, Precedence.Graphs graphs, BitSet core) {
        boolean obstructs(int object) {
            return obstructions.stream().anyMatch(it -> it.includes(object));
        }

        /** The number of objects in whose way one stands. */
        int beta(int object) {
            return graphs.initial().outDegree(object);
        }

        boolean isSuspect(int object) {
            return obstructs(object) || (core.get(object) && beta(object) > 0);
        }
    }

    private PerturbingSearch(Workspace space, double epsilon) {
        this.space = space;
        this.epsilon = epsilon;
        this.paths = new PushPaths(space);
        this.precedence = Precedence.amongWalls(space, paths);
        this.linear = new LinearSearch(space, new TransferNet(space, paths, this::finish), false);
    }

    /** ELPLAN, with the paper's ε unless one is given. It says whether it has offered a plan. */
    public static Task<Boolean> of(Workspace space, OptionalDouble epsilon, @Nullable Executor executor) {
        PerturbingSearch search = new PerturbingSearch(
                space,
                epsilon.orElse(USUAL_EPSILON * 2 * space.problem().robot().radius()));
        JointState start = space.start();
        return space.widening()
                .repeat(() -> search.graphs(start, new Forks(space, executor)).then(graphs -> {
                    for (int object : space.pending(start.configuration())) {
                        if (graphs.initial().has(object, object)) {
                            space.noteFailure(space.name(object) + " has no way to its target even alone");
                            return Task.done(false);
                        }
                    }
                    search.seen.clear();
                    return search.solve(start, List.of(), space.widening().round());
                }));
    }

    private Task<Precedence.Graphs> graphs(JointState state, @Nullable Forks forks) {
        return precedence.graphs(
                state.configuration().only(object -> space.isPending(state.configuration(), object)), forks);
    }

    private Task<Boolean> finish(Branch branch) {
        return space.tree()
                .finish(branch)
                .then(offered -> offered
                                && Double.isInfinite(epsilon)
                                && !space.resolution().isOnTiles()
                        ? shorten(branch)
                        : Task.done(offered));
    }

    /** Offers the plan again if objects without a target can move less, in motions that are not coarse. */
    private Task<Boolean> shorten(Branch branch) {
        if (Arrays.stream(branch.moved().toArray())
                .noneMatch(object -> space.targets().of(object).isEmpty())) {
            return Task.done(true);
        }
        MoveTree<FreeFloor> coarse = space.tree();
        MoveTree<FreeFloor> tree = new MoveTree<>(
                coarse.attempt(),
                coarse.goTo(coarse.root()),
                Math.min(space.step(), Level.of(space.problem(), 0).step()));
        Branch same = tree.root().then(branch.manipulations());
        return Shortening.of(tree, same, SHORTENING)
                .then(shorter ->
                        shorter == same ? Task.done(true) : tree.finish(shorter).map(any -> true));
    }

    /**
     * Searches on from a state.
     *
     * @param before the obstructions of the state before
     * @param guesses how many objects that nothing points to may be perturbed
     */
    private Task<Boolean> solve(JointState state, List<Obstruction> before, int guesses) {
        Ints handled = state.branch().moved();
        long key = PoseKey.mix(space.key(state), Arrays.hashCode(handled.toSortedArray()));
        if (seen.getOrDefault(key, -1) >= guesses || state.branch().isUndrivable()) {
            return Task.done(false);
        }
        seen.put(key, guesses);
        List<Integer> tasks = new ArrayList<>(space.pending(state.configuration()));
        tasks.add(Obstruction.GOAL);
        List<Obstruction> obstructions = new ArrayList<>();
        return Task.any(tasks.iterator(), task -> obstruction(state, task, before)
                        .map(found -> !found.map(obstructions::add).orElse(false)))
                .then(hopeless -> hopeless
                        ? Task.done(false)
                        : graphs(state, null).then(graphs -> {
                            Node node = new Node(
                                    state,
                                    handled,
                                    obstructions,
                                    graphs,
                                    graphs.maximal().core());
                            boolean clear = node.core().isEmpty()
                                    && obstructions.stream().allMatch(Obstruction::isEmpty);
                            return (clear ? linear.from(state, graphs, false) : Task.done(false))
                                    .then(solved -> solved
                                            ? Task.done(true)
                                            : perturbAny(node, candidates(node).iterator(), guesses, 0));
                        }));
    }

    /** A task's obstruction in the state before, if the last perturbation has left that, or else a new one. */
    private Task<Optional<Obstruction>> obstruction(JointState state, int task, List<Obstruction> before) {
        for (Obstruction known : before) {
            int moved = state.branch().last().movable();
            if (known.task() == task && known.isLeftBy(moved, state.configuration(), state.robot())) {
                return Task.done(Optional.of(known.without(moved)));
            }
        }
        return Obstruction.of(space, paths, state, task, uncleared);
    }

    /** The objects that the robot can get to and has not yet handled: suspects first, then by β, then the nearest. */
    private List<Integer> candidates(Node node) {
        Configuration configuration = node.state().configuration();
        return configuration
                .objects()
                .filter(object -> !node.handled().contains(object)
                        && !space.floor().layout().isImmovable(object))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(object -> !node.isSuspect(object))
                        .thenComparingInt(object -> -node.beta(object))
                        .thenComparingDouble(object -> configuration
                                .pose(object)
                                .distanceTo(node.state().robot())))
                .toList();
    }

    private Task<Boolean> perturbAny(Node node, Iterator<Integer> candidates, int guesses, int tried) {
        if (!candidates.hasNext() || node.state().branch().isUndrivable()) {
            return Task.done(false);
        }
        int object = candidates.next();
        int left = node.isSuspect(object) ? guesses : guesses - 1;
        if (left < 0 || tried >= space.widening().allow(2)) {
            space.widening().omit();
            return Task.done(false);
        }
        if (!space.hasHoldIn(
                space.reach(node.state()), object, node.state().configuration().pose(object))) {
            return () -> perturbAny(node, candidates, guesses, tried);
        }
        boolean wasUncleared = uncleared.get(object);
        return new Placings(node, object).then(states -> {
            if (uncleared.get(object) && !wasUncleared) {
                // There may be a way round it, which has other objects in it.
                seen.clear();
                return solve(node.state(), List.of(), guesses);
            }
            return Task.any(states.iterator(), next -> {
                        space.meter().count("perturbations");
                        return solve(next, node.obstructions(), left);
                    })
                    .then(solved -> solved
                            ? Task.done(true)
                            : perturbAny(node, candidates, guesses, tried + Math.min(1, states.size())));
        });
    }

    /** Finds the best few perturbations of an object that are no trap points, by grade and then by cost. */
    private final class Placings implements Task<List<JointState>> {
        private final Node node;
        private final int object;
        private final Perturbation goal;
        private final ManipSearch search;
        private final Map<Grade, List<JointState>> graded = new TreeMap<>();
        private long expansionsLeft = space.allowance(FIRST_ALLOWANCE);
        private long gradesLeft = space.widening().allow(PLACEMENTS_GRADED);

        Placings(Node node, int object) {
            this.node = node;
            this.object = object;
            Configuration configuration = node.state().configuration();
            this.goal = new Perturbation(space, configuration, object, epsilon, node.obstructions());
            this.search = new ManipSearch(
                            space.arrange(configuration), object, node.state().robot(), goal, space.step())
                    .evenly();
        }

        @Override
        public Task<List<JointState>> step() {
            if (gradesLeft-- == 0 || count(Grade.CLEARS) >= space.widening().allow(1)) {
                return Task.done(best());
            }
            space.arrange(node.state().configuration());
            long before = space.meter().expansions();
            return search.next(expansionsLeft, Double.POSITIVE_INFINITY).then(result -> {
                expansionsLeft -= space.meter().expansions() - before;
                if (result.isEmpty()) {
                    return Task.done(best());
                }
                JointState next = node.state().after(result.get().moves());
                return grade(next).then(grade -> {
                    grade.ifPresent(it ->
                            graded.computeIfAbsent(it, any -> new ArrayList<>()).add(next));
                    return this;
                });
            });
        }

        private int count(Grade grade) {
            return graded.getOrDefault(grade, List.of()).size();
        }

        private List<JointState> best() {
            List<JointState> all =
                    graded.values().stream().flatMap(List::stream).toList();
            int promising = all.size() - count(Grade.OTHER);
            if (promising == 0 && node.obstructs(object)) {
                uncleared.set(object);
            }
            long width = space.widening().allow(1);
            int kept = (int) Math.min(all.size(), Math.min(width, promising + width / 4));
            if (kept < all.size() || !search.isExhausted()) {
                space.widening().omit();
            }
            return all.subList(0, kept);
        }

        /** A perturbation's grade. A trap point has none. */
        private Task<Optional<Grade>> grade(JointState next) {
            boolean met = goal.isMetBy(next.configuration(), next.robot());
            if (!space.isPending(next.configuration(), object)) {
                return Task.done(Optional.of(met ? Grade.CLEARS : Grade.OTHER));
            }
            return precedence
                    .way(next.configuration(), object)
                    .then(way -> way.isEmpty() || !met
                            ? Task.done(way.map(any -> Grade.OTHER))
                            : graphs(next, null).map(after -> Optional.of(grade(after))));
        }

        private Grade grade(Precedence.Graphs after) {
            Digraph maximal = after.maximal();
            boolean undoes = Arrays.stream(node.handled().toArray())
                    .anyMatch(it -> maximal.has(it, object) && maximal.has(object, it));
            if (after.initial().outDegree(object) == 0 && !undoes) {
                return Grade.CLEARS;
            }
            return maximal.conflicts() < node.graphs().maximal().conflicts() ? Grade.HELPS : Grade.OTHER;
        }
    }
}
