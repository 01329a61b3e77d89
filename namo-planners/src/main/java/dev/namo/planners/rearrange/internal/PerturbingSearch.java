package dev.namo.planners.rearrange.internal;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Pose;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.shortening.Shortening;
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
import org.jspecify.annotations.Nullable;

/**
 * ELPLAN (section VII): moves objects aside by at most ε, each once, until LPLAN succeeds.
 *
 * <p>It is a depth-first search whose edges are perturbations. In each state it works out what prevents a linear plan:
 * cycles in the {@link Precedence} graphs, and {@link Obstruction}s. If nothing does, it runs {@link LinearSearch}.
 * Otherwise, or if that fails, it picks an object and follows the best few of its {@link Perturbations}.
 *
 * <p>A <i>suspect</i> is an object that is on a cycle or in an obstruction. Perturbing any other is a <i>guess</i>. The
 * first round is greedy, like the paper's Perturb-Configuration, and makes no guess. Each later round backtracks over
 * twice as many objects and placements, and may make one more guess, until a round leaves nothing out.
 */
public final class PerturbingSearch {
    /** The paper's ε, in robot diameters. */
    private static final int USUAL_EPSILON = 3;
    /**
     * The expansions for dropping and shortening perturbations, where ε does not bind them. More give shorter ones,
     * later.
     */
    private static final int SHORTENING = 3000;

    /** The objects that the first round perturbs in one state before it backtracks. */
    private static final int FIRST_CANDIDATES = 2;

    private static final int BYTES_TO_AN_ENTRY = 100;

    private final Workspace space;
    private final Widening widening;
    private final double epsilon;
    private final PushPaths paths;
    private final MemoryAllowance memory;
    private Precedence precedence;
    /** For each state of this round, the most guesses that it was searched with. */
    private final Map<Long, Integer> seen = new HashMap<>();
    /** The objects that were in the way, and for which no promising perturbation was found. */
    private final BitSet uncleared = new BitSet();

    /**
     * A state, and what stands in the way of a linear plan from it.
     *
     * @param core the objects on the cycles of the graphs, and between them
     * @param guesses how many objects that are no suspects may still be perturbed
     */
    record Assessment(
            JointState state, List<Obstruction> obstructions, Precedence.Graphs graphs, BitSet core, int guesses) {
        boolean obstructs(int object) {
            return obstructions.stream().anyMatch(it -> it.includes(object));
        }

        /** The paper's β: the number of objects in whose way one stands. */
        int beta(int object) {
            return graphs.initial().outDegree(object);
        }

        boolean isSuspect(int object) {
            return obstructs(object) || (core.get(object) && beta(object) > 0);
        }
    }

    private PerturbingSearch(Workspace space, double epsilon) {
        this.space = space;
        this.widening = space.widening();
        this.epsilon = epsilon;
        this.memory = space.meter().allowance(BYTES_TO_AN_ENTRY);
        this.paths = new PushPaths(space);
        this.precedence = Precedence.amongWalls(space, paths);
    }

    /** ELPLAN, with the paper's ε unless one is given. It says whether it has offered a plan. */
    public static Task<Boolean> of(Workspace space, OptionalDouble epsilon, @Nullable Workers workers) {
        double usual = USUAL_EPSILON * 2 * space.problem().robot().radius();
        PerturbingSearch search = new PerturbingSearch(space, epsilon.orElse(usual));
        return space.widening().repeat(() -> search.round(workers));
    }

    /** ELPLAN with no limit on ε, as {@code auto} runs it. It moves furniture as far as it must. */
    static Task<Boolean> withoutLimit(Workspace space) {
        return of(space, OptionalDouble.of(Double.POSITIVE_INFINITY), null);
    }

    private Task<Boolean> round(@Nullable Workers workers) {
        JointState start = space.start();
        seen.clear();
        return precedence.graphs(start, new Forks(space, workers)).then(graphs -> {
            for (int object : space.pending(start.configuration())) {
                if (graphs.initial().has(object, object)) {
                    return space.fail(space.name(object) + " has no way to its target even alone");
                }
            }
            return solve(start, List.of(), widening.round());
        });
    }

    /** Searches on from a state, given the obstructions of the one before, and says whether it has offered a plan. */
    private Task<Boolean> solve(JointState state, List<Obstruction> before, int guesses) {
        long key = PoseKey.mix(
                space.key(state), Arrays.hashCode(state.branch().moved().toSortedArray()));
        if (seen.getOrDefault(key, -1) >= guesses || state.branch().isUndrivable()) {
            return Task.done(false);
        }
        if (!memory.mayKeep(seen.size() + precedence.entries())) {
            // Both only spare work. No object is moved aside twice on a branch, so the search still ends.
            seen.clear();
            precedence = Precedence.amongWalls(space, paths);
        }
        seen.put(key, guesses);
        return assess(state, before, guesses).then(node -> node.isPresent() ? expand(node.get()) : Task.done(false));
    }

    /** What prevents a linear plan from a state. It is empty if some task cannot be done even on an empty floor. */
    private Task<Optional<Assessment>> assess(JointState state, List<Obstruction> before, int guesses) {
        List<Integer> tasks = new ArrayList<>(space.pending(state.configuration()));
        tasks.add(Obstruction.GOAL);
        List<Obstruction> obstructions = new ArrayList<>();
        Task<Boolean> anyIsImpossible = Task.any(
                tasks.iterator(), task -> obstruction(state, task, before).map(found -> {
                    found.ifPresent(obstructions::add);
                    return found.isEmpty();
                }));
        return anyIsImpossible.then(isHopeless -> {
            if (isHopeless) {
                return Task.done(Optional.empty());
            }
            return precedence
                    .graphs(state, null)
                    .map(graphs -> Optional.of(new Assessment(
                            state, obstructions, graphs, graphs.maximal().core(), guesses)));
        });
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

    private Task<Boolean> expand(Assessment node) {
        boolean clear = node.core().isEmpty() && node.obstructions().stream().allMatch(Obstruction::isEmpty);
        TransferNet net = new TransferNet(space, paths, node.graphs(), this::finish);
        Task<Boolean> linear = clear ? LinearSearch.from(node.state(), net) : Task.done(false);
        return linear.then(solved -> solved ? Task.done(true) : new Branching(node));
    }

    /** The objects that have not been perturbed yet: suspects first, then by β, then the nearest. */
    private Iterator<Integer> candidates(Assessment node) {
        Configuration at = node.state().configuration();
        Pose robot = node.state().robot();
        Ints handled = node.state().branch().moved();
        return at.objects()
                .filter(object -> !handled.contains(object) && !space.isImmovable(object))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(object -> !node.isSuspect(object))
                        .thenComparingInt(object -> -node.beta(object))
                        .thenComparingDouble(object -> at.pose(object).distanceTo(robot)))
                .iterator();
    }

    /** Perturbs one candidate of a state after another, and says whether that has led to a plan. */
    private final class Branching implements Task<Boolean> {
        private final Assessment node;
        private final JointState state;
        private final Iterator<Integer> candidates;

        /** The candidates that have had a perturbation to follow. */
        private int tried;

        Branching(Assessment node) {
            this.node = node;
            this.state = node.state();
            this.candidates = candidates(node);
        }

        @Override
        public Task<Boolean> step() {
            if (!candidates.hasNext() || state.branch().isUndrivable()) {
                return Task.done(false);
            }
            int object = candidates.next();
            if (guessesAfter(object) < 0 || tried >= widening.allow(FIRST_CANDIDATES)) {
                widening.omit();
                return Task.done(false);
            }
            if (!space.hasHoldIn(
                    space.reach(state), object, state.configuration().pose(object))) {
                return this;
            }
            Perturbations perturbations = new Perturbations(space, precedence, node, object, epsilon);
            return perturbations.then(states -> {
                boolean willNotClear = !perturbations.anyIsPromising() && node.obstructs(object);
                return willNotClear && !uncleared.get(object) ? avoid(object) : follow(object, states);
            });
        }

        private int guessesAfter(int object) {
            return node.isSuspect(object) ? node.guesses() : node.guesses() - 1;
        }

        /** Searches the state again with paths that go round an object, which may have other objects in them. */
        private Task<Boolean> avoid(int object) {
            uncleared.set(object);
            seen.clear();
            return solve(state, List.of(), node.guesses());
        }

        private Task<Boolean> follow(int object, List<JointState> states) {
            if (!states.isEmpty()) {
                tried++;
            }
            Task<Boolean> below = Task.any(states.iterator(), next -> {
                space.meter().count("perturbations");
                return solve(next, node.obstructions(), guessesAfter(object));
            });
            return below.then(solved -> solved ? Task.done(true) : this);
        }
    }

    /** Offers a solution, and says whether the robot can follow it. */
    private Task<Boolean> finish(Branch branch) {
        boolean shortens = Double.isInfinite(epsilon)
                && !space.isOnTiles()
                && Arrays.stream(branch.moved().toArray())
                        .anyMatch(object -> space.targets().of(object).isEmpty());
        return space.tree().finish(branch).then(offered -> offered && shortens ? shorten(branch) : Task.done(offered));
    }

    /** Offers the plan again if objects without a target can move less, in motions that are not coarse. */
    private Task<Boolean> shorten(Branch branch) {
        MoveTree<?> coarse = space.tree();
        double step = Math.min(space.step(), Level.of(space.problem(), 0).step());
        MoveTree<?> tree = new MoveTree<>(coarse.attempt(), coarse.goTo(coarse.root()), step);
        Branch same = tree.root().then(branch.manipulations());
        return Shortening.of(tree, same, SHORTENING)
                .then(shorter -> shorter == same ? Task.done(true) : tree.finish(shorter))
                .map(any -> true);
    }
}
