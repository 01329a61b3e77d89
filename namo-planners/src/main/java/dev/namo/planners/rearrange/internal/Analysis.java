package dev.namo.planners.rearrange.internal;

import dev.namo.api.Budget;
import dev.namo.api.MemoryAllowance;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Questions about a problem as a whole, which are all answered at one resolution so that their answers agree. */
public final class Analysis {
    /** Off the tiles, this many resolutions are so coarse that they would find precedences of their own making. */
    private static final int TOO_COARSE = 2;

    private static final int BYTES_TO_A_KEY = 24;

    private final Workspace space;
    private final Precedence precedence;
    private final MemoryAllowance memory;

    /** The sets of states from which the test for flatness has begun. */
    private LongIndex flat = new LongIndex();

    private Analysis(Workspace space) {
        this.space = space.exhaustive();
        this.memory = space.meter().allowance(BYTES_TO_A_KEY);
        this.precedence = Precedence.amongWalls(space, new PushPaths(space));
    }

    /**
     * Answers a question at the first resolution, on tiles or else fine, at which each object alone can get to its
     * target.
     */
    public static <T> T answer(String asker, Problem problem, Budget budget, Function<Analysis, T> question) {
        TargetSearch.refuse(asker, problem);
        return within(asker, problem, budget, attempt -> question.apply(of(attempt)));
    }

    /** Runs a search that gives no outcome, with the checks that a planner's call has. */
    public static <T> T within(String asker, Problem problem, Budget budget, Function<Attempt, T> search) {
        Attempt attempt = new Attempt(asker, problem, budget, Task::done);
        attempt.meter().resume();
        Walls.of(problem.world().fixed(), attempt.meter());
        PlanValidator.requireLegalStart(problem);
        try {
            return search.apply(attempt);
        } catch (GridTooLargeException e) {
            throw tooLarge(asker);
        }
    }

    /** The refusal of a problem that outgrows memory. */
    public static UnsupportedProblemException tooLarge(String asker) {
        return new UnsupportedProblemException(
                "this problem has more states than " + asker + " may keep; Budget.withMemory raises that");
    }

    private static Analysis of(Attempt attempt) {
        Problem problem = attempt.problem();
        Targets targets = Targets.dealt(problem, attempt.meter());
        List<MotionResolution> resolutions = new ArrayList<>(MotionResolution.of(problem));
        int offTiles = resolutions.get(0).isOnTiles() ? 1 : 0;
        resolutions
                .subList(offTiles, Math.min(resolutions.size(), offTiles + TOO_COARSE))
                .clear();
        return resolutions.stream()
                .map(resolution -> new Analysis(
                        Workspace.of(attempt, problem, resolution, targets).run()))
                .filter(Analysis::hasAllPaths)
                .findFirst()
                .orElseGet(() -> new Analysis(Workspace.of(attempt, problem, resolutions.get(0), targets)
                        .run()));
    }

    private boolean hasAllPaths() {
        Configuration start = space.start().configuration();
        return space.pending(start).stream()
                .allMatch(object -> precedence.path(start, object).run().isPresent());
    }

    /** The length of a motion. */
    public double step() {
        return space.step();
    }

    /** The initial precedence graph and the goal one. */
    public List<Digraph> graphs(@Nullable Workers workers) {
        Precedence.Graphs graphs = precedence
                .graphs(space.start().configuration(), new Forks(space, workers))
                .run();
        return List.of(graphs.initial(), graphs.goal());
    }

    /** Whether a search solves the problem. */
    public boolean isSolvedBy(Function<Workspace, Task<Boolean>> search) {
        return search.apply(space).run();
    }

    /** Whether every order of the objects works (definition 2). */
    public boolean isFlat() {
        return graphs(null).stream().allMatch(Digraph::isEdgeless) && isFlat(List.of(space.start()));
    }

    /** The states differ only in the robot's component, as it chooses its contacts to suit the order. */
    private boolean isFlat(List<JointState> states) {
        Map<Long, JointState> components = new TreeMap<>();
        states.forEach(state -> components.putIfAbsent(space.key(state), state));
        List<Integer> pending = space.pending(states.get(0).configuration());
        if (pending.isEmpty()) {
            return states.stream().anyMatch(space::isSolved);
        }
        if (!memory.mayKeep(flat.size())) {
            flat = new LongIndex();
        }
        // The first order that fails ends the whole search, so a state that was seen before did not fail.
        return !flat.add(components.keySet().stream().reduce(0L, PoseKey::mix))
                || pending.stream().allMatch(next -> isFlatAfter(components.values(), next));
    }

    private boolean isFlatAfter(Collection<JointState> states, int object) {
        List<JointState> ends = new ArrayList<>();
        for (JointState state : states) {
            PushCPath search = new PushCPath(space, state.configuration(), object, state.robot(), false);
            Optional<PushPath> path = search.next(Double.POSITIVE_INFINITY).run();
            while (path.isPresent()) {
                ends.add(state.after(path.get().moves()));
                path = search.next(Double.POSITIVE_INFINITY).run();
            }
        }
        return !ends.isEmpty() && isFlat(ends);
    }
}
