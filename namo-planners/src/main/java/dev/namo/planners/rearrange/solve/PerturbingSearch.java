package dev.namo.planners.rearrange.solve;

import dev.namo.geometry.search.PoseKey;
import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Trail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * ELPLAN (section VII): moves objects aside by at most ε, each once, until LPLAN succeeds.
 *
 * <p>The first round is greedy, like the paper's Perturb-Configuration. Each later round backtracks over twice as many
 * objects and placements, and may perturb one more object that nothing points to, until a round leaves nothing out.
 */
public final class PerturbingSearch {
    /** Its shares among {@link Stages}. Each perturbation takes about as much as a whole linear search. */
    public static final int WEIGHT = 6;

    /** The paper's ε, in robot diameters. */
    private static final int USUAL_EPSILON = 3;

    private static final int FIRST_PATIENCE = 400;
    private static final int PLACEMENTS_SEEN = 48;

    /** A placement that is still plainly in the way costs next to nothing, so it counts as this part of one. */
    private static final double UNGRADED = 0.05;

    private static final int CALLS_FOR_EACH_OBJECT = 3;

    /** How promising a perturbation is, best first. */
    private enum Grade {
        /** It meets the conditions of section VII-B. */
        CLEARS,
        /** It leaves fewer edges on cycles. */
        HELPS,
        OTHER
    }

    private final Space space;
    private final double epsilon;

    private final LinearSearch linear;
    private final LongIntHashMap seen = new LongIntHashMap();

    /** The objects that were in the way, and for which no promising perturbation was found. */
    private final BitSet stubborn = new BitSet();

    private Patience patience;
    private Precedence precedence;
    private int width;
    private boolean cutShort;

    /** A state, the objects that were perturbed to get there, and what stands in the way of a linear plan. */
    private record Node(
            JointState state,
            Configuration involved,
            BitSet handled,
            Precedence.Graphs graphs,
            List<Obstruction> obstructions) {
        boolean leavesObstructions(Trail after) {
            return obstructions.stream().allMatch(it -> it.isLeftBy(after));
        }

        boolean obstructs(int object) {
            return obstructions.stream().anyMatch(it -> it.includes(object));
        }
    }

    private PerturbingSearch(Space space, double epsilon, Predicate<Trail> accept) {
        this.space = space;
        this.epsilon = epsilon;
        this.patience = new Patience(space.rung().tiles() == null ? FIRST_PATIENCE : Long.MAX_VALUE);
        this.precedence = Precedence.amongWalls(space, patience);
        this.linear = new LinearSearch(space, LinearSearch.Options.PLAIN, accept);
    }

    /** ELPLAN as a strategy, with the paper's ε unless one is given. */
    public static Strategy strategy(OptionalDouble epsilon, @Nullable Executor executor) {
        return (space, accept, notes) -> {
            double usual = USUAL_EPSILON * 2 * space.problem().robot().radius();
            return new PerturbingSearch(space, epsilon.orElse(usual), accept).search(executor, notes);
        };
    }

    private boolean search(@Nullable Executor executor, Consumer<String> notes) {
        JointState start = JointState.start(space);
        for (Place place : start.configuration().pending()) {
            if (precedence.witness(place) == null) {
                notes.accept('"' + space.obstacle(place.object()).id() + "\" has no way to its target even alone");
                return false;
            }
        }
        precedence.graphs(start.configuration().only(place -> !place.isSettled()), executor);
        cutShort = true;
        for (int round = 0; cutShort; round++) {
            cutShort = false;
            width = 1 << Math.min(round, 20);
            for (int known = -1; known < stubborn.cardinality(); ) {
                known = stubborn.cardinality();
                seen.clear();
                if (solve(start, new BitSet(), round)) {
                    return true;
                }
            }
            if (patience.ranOut()) {
                cutShort = true;
                patience = patience.longer();
                precedence = Precedence.amongWalls(space, patience);
            }
        }
        return false;
    }

    /** Searches on from a state, perturbing at most {@code guesses} objects that nothing points to. */
    private boolean solve(JointState state, BitSet handled, int guesses) {
        long key = PoseKey.mix(state.key(state.enter(space)), handled.hashCode());
        if (seen.getIfAbsent(key, -1) >= guesses) {
            return false;
        }
        seen.put(key, guesses);
        List<Obstruction> obstructions = Obstruction.of(space, state, stubborn, patience);
        Configuration involved = state.configuration()
                .only(it -> !it.isSettled() || obstructions.stream().anyMatch(one -> one.includes(it.object())));
        Node node = new Node(state, involved, handled, precedence.graphs(involved, null), obstructions);
        Digraph maximal = node.graphs().maximal();
        BitSet core = maximal.core();
        if (core.isEmpty() && node.obstructions().isEmpty()) {
            long calls = (long) CALLS_FOR_EACH_OBJECT
                    * width
                    * state.configuration().pending().size();
            if (linear.solve(state, maximal, calls)) {
                return true;
            }
            cutShort |= linear.wasCutShort();
        }
        IntPredicate suspect =
                object -> node.obstructs(object) || (core.get(object) && beta(node.graphs(), object) > 0);
        int tried = 0;
        for (Place candidate : candidates(node, suspect)) {
            int left = suspect.test(candidate.object()) ? guesses : guesses - 1;
            if (left < 0 || tried >= 2 * width) {
                cutShort = true;
                break;
            }
            List<Trail> perturbations = perturbations(node, candidate.object());
            tried += perturbations.isEmpty() ? 0 : 1;
            BitSet more = (BitSet) handled.clone();
            more.set(candidate.object());
            for (Trail trail : perturbations) {
                space.meter().count("perturbations");
                if (solve(state.after(trail), more, left)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The number of objects in whose way one stands. */
    private static int beta(Precedence.Graphs graphs, int object) {
        return graphs.initial().outDegree(object);
    }

    /** The reachable objects that are not yet handled: suspects first, then by β, then the nearest. */
    private List<Place> candidates(Node node, IntPredicate suspect) {
        JointState state = node.state();
        return state.moves(state.enter(space)).stream()
                .map(Move::object)
                .distinct()
                .filter(object -> !node.handled().get(object))
                .map(state.configuration()::get)
                .sorted(Comparator.<Place, Boolean>comparing(place -> !suspect.test(place.object()))
                        .thenComparingInt(place -> -beta(node.graphs(), place.object()))
                        .thenComparingDouble(
                                place -> place.pose().distanceTo(state.trail().robot())))
                .toList();
    }

    /** The best few perturbations of an object that are no trap points, by grade and then by pushing distance. */
    private List<Trail> perturbations(Node node, int object) {
        Transfer transfer = new Transfer(space, node.state().configuration(), object, Transfer.Purpose.ASIDE, epsilon)
                .after(node.state().trail());
        Map<Grade, List<Trail>> graded = new TreeMap<>();
        double count = 0;
        for (Trail trail = transfer.next(); trail != null; trail = transfer.next()) {
            boolean leaves = node.leavesObstructions(trail);
            if (trail.place().isSettled() || precedence.witness(trail.place()) != null) {
                graded.computeIfAbsent(leaves ? grade(node, trail) : Grade.OTHER, grade -> new ArrayList<>())
                        .add(trail);
            }
            count += leaves ? 1 : UNGRADED;
            if (count >= (double) PLACEMENTS_SEEN * width
                    || graded.getOrDefault(Grade.CLEARS, List.of()).size() >= width) {
                cutShort = true;
                break;
            }
        }
        List<Trail> all = graded.values().stream().flatMap(List::stream).toList();
        int promising = all.size() - graded.getOrDefault(Grade.OTHER, List.of()).size();
        if (promising == 0 && node.obstructs(object)) {
            stubborn.set(object);
        }
        int kept = Math.min(all.size(), Math.min(width, promising + width / 4));
        cutShort |= kept < all.size();
        return all.subList(0, kept);
    }

    private Grade grade(Node node, Trail trail) {
        int object = trail.place().object();

        Precedence.Graphs after = precedence.graphs(node.involved().with(trail.place()), null);
        Digraph maximal = after.maximal();
        boolean undoes = node.handled().stream().anyMatch(it -> maximal.has(it, object) && maximal.has(object, it));
        if (beta(after, object) == 0 && !undoes) {
            return Grade.CLEARS;
        }
        return maximal.conflicts() < node.graphs().maximal().conflicts() ? Grade.HELPS : Grade.OTHER;
    }
}
