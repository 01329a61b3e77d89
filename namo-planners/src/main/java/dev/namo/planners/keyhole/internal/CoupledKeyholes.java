package dev.namo.planners.keyhole.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.SweptSpace;
import dev.namo.geometry.path.Destination;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.ManipGoal;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.Manipulation;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Shortening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Keyholes that take several moves (Stilman and Kuffner 2005, section 8). When the object in the way cannot move,
 * Manip-Search plans its motion through the other movables. Those that it passes are cleared off that floor first, and
 * those that keep the robot from the hold are keyholes in turn. The floor stays reserved meanwhile, so that nothing is
 * left where a later move needs to go.
 *
 * <p>It is a depth-first search that deepens and widens a few times. It is quick, and not complete.
 */
public final class CoupledKeyholes {
    /** Passing through another movable costs as much as carrying the object this many robot radii. */
    private static final double TOLL = 5;

    /** A movable on a route counts as a detour of this many metres, so that routes have the fewest. */
    private static final double OBJECT = 1000;

    private static final int DEEPEST = 6;

    /** The expansions of one Manip-Search, for each unit of width. */
    private static final int SEARCH = 1000;

    private static final int SHORTENING = 5000;
    private static final Task<Boolean> FAILED = Task.done(false);

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final int width;

    /** What is left to do once a subproblem is solved. It says whether that has led to a plan. */
    private interface Rest extends Function<Branch, Task<Boolean>> {}

    /** A movable to move, what for in a state, and the floor that it must not be left on. */
    private record Move(int movable, Function<Branch, ManipGoal> goal, SweptSpace kept) {}

    /** Movables that may stand on the floor that a motion needs, and the hold that it starts from. */
    private record Clearing(Ints movables, SweptSpace needed, SweptSpace kept, Destination hold) {}

    private CoupledKeyholes(MoveTree<FreeFloor> tree, int width) {
        this.tree = tree;
        this.floor = tree.floor();
        this.width = width;
    }

    /** Searches, and says whether it has offered a plan. */
    public static Task<Boolean> search(MoveTree<FreeFloor> tree) {
        Events.stage(tree.attempt().meter(), "coupled keyholes");
        Rest finish = branch -> Shortening.finish(tree, branch, SHORTENING);
        return Task.any(IntStream.rangeClosed(2, DEEPEST).iterator(), depth -> new CoupledKeyholes(tree, depth)
                .reach(tree.root(), tree.floor().goal(), new SweptSpace(), depth, finish));
    }

    /** Gets the robot to a destination, a keyhole at a time. */
    private Task<Boolean> reach(Branch branch, Destination destination, SweptSpace kept, int depth, Rest rest) {
        if (destination.isReachedBy(tree.goTo(branch).reach(branch.robot()))) {
            return rest.apply(branch);
        }
        List<Route.Crossing> avoidList = new ArrayList<>();
        return Task.any(
                IntStream.range(0, width).iterator(),
                tried -> tried > avoidList.size()
                        ? FAILED
                        : FirstKeyhole.crowded(
                                        tree.goTo(branch),
                                        branch.robot(),
                                        destination,
                                        movable -> OBJECT
                                                + floor.layout()
                                                        .obstacle(movable)
                                                        .mass(),
                                        avoidList)
                                .then(found -> {
                                    Route route = found.filter(
                                                    it -> !it.crossings().isEmpty())
                                            .orElse(null);
                                    if (route == null) {
                                        return FAILED;
                                    }
                                    avoidList.add(route.crossings().get(0));
                                    Move move = new Move(
                                            route.crossings().get(0).movable(),
                                            state -> OpensKeyhole.of(floor, state.robot(), route, 0, destination),
                                            kept);
                                    return move(
                                            branch, move, depth, next -> reach(next, destination, kept, depth, rest));
                                }));
    }

    /** Makes a move, first clearing what is in its way if {@code depth} allows. */
    private Task<Boolean> move(Branch branch, Move move, int depth, Rest rest) {
        if (branch.timesMoved(move.movable()) >= width) {
            return FAILED;
        }
        floor.meter().count("coupledTasks");
        tree.goTo(branch);
        ManipGoal goal =
                move.goal().apply(branch).keepingOff(move.kept(), floor.layout().body(move.movable()));
        ManipSearch search = new ManipSearch(floor, move.movable(), branch.robot(), goal, tree.step());
        if (depth > 0) {
            search.passingThrough(TOLL * floor.problem().robot().radius());
        }
        return tryPlacements(
                search,
                width,
                branch,
                move,
                found -> isReady(branch, found.moves().get(0))
                        ? rest.apply(branch.then(found.moves()))
                        : prepare(branch, move, found, depth, rest));
    }

    private Task<Boolean> tryPlacements(
            ManipSearch search, int most, Branch branch, Move move, Function<ManipSearch.Result, Task<Boolean>> use) {
        return most == 0
                ? FAILED
                : Events.next(
                                search,
                                tree,
                                branch,
                                move.movable(),
                                (long) SEARCH * width * floor.lattice().layers(),
                                Double.POSITIVE_INFINITY)
                        .then(result -> result.isEmpty()
                                ? FAILED
                                : use.apply(result.get())
                                        .then(solved -> solved
                                                ? Task.done(true)
                                                : tryPlacements(search, most - 1, branch, move, use)));
    }

    /** Makes room for a motion that passes through other movables, and then takes the move up again. */
    private Task<Boolean> prepare(Branch branch, Move move, ManipSearch.Result result, int depth, Rest rest) {
        Manipulation motion = result.moves().get(0);
        SweptSpace kept = motion.reserve(move.kept(), floor);
        Destination hold = Destination.of(floor, motion.robotStart());
        Rest again = ready -> move(ready, move, isReady(ready, motion) ? 0 : depth - 1, rest);
        Rest approach = cleared -> reach(cleared, hold, kept, depth - 1, again);
        return depth <= 0
                ? FAILED
                : clear(
                        branch,
                        new Clearing(result.passed(), motion.reserve(new SweptSpace(), floor), kept, hold),
                        depth - 1,
                        approach);
    }

    private boolean isReady(Branch branch, Manipulation motion) {
        return motion.isFree(tree.goTo(branch)) && floor.reach(branch.robot()).contains(motion.robotStart());
    }

    /** Moves what stands on the needed floor off all that is kept, the nearest first. */
    private Task<Boolean> clear(Branch branch, Clearing clearing, int depth, Rest rest) {
        Layout layout = tree.goTo(branch).layout();
        List<Integer> blockers = Arrays.stream(clearing.movables().toSortedArray())
                .filter(movable -> clearing.needed().isMetBy(layout.body(movable), layout.pose(movable)))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        movable -> layout.pose(movable).distanceTo(branch.robot())))
                .limit(width - 1L)
                .toList();
        return blockers.isEmpty()
                ? rest.apply(branch)
                : Task.any(
                        blockers.iterator(),
                        blocker -> move(
                                branch,
                                new Move(blocker, state -> keepingAccess(state, clearing.hold()), clearing.kept()),
                                depth,
                                next -> clear(next, clearing, depth, rest)));
    }

    /** Any placement will do, but one that shuts the robot off from a hold that it could get to costs a toll. */
    private ManipGoal keepingAccess(Branch state, Destination hold) {
        boolean reached = hold.isReachedBy(floor.reach(state.robot()));
        return new ManipGoal() {
            @Override
            public double surcharge(Pose object, Pose robot) {
                return 0;
            }

            @Override
            public double confirm(Pose robot, double metre) {
                return !reached || hold.isReachedBy(floor.reach(robot))
                        ? 0
                        : TOLL * floor.problem().robot().radius() * metre;
            }
        };
    }
}
