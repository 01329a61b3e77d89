package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Workspace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Manip-Search (Stilman and Kuffner 2005, section 6.2; chapter 8.2.5.2): the motions of one object, in one hold, that
 * meet an aim, with the least cost first. Asked again, it goes on to the next best placement that is not close to an
 * earlier one. When its motions run out it starts again with steps half as long. When its effort runs
 * out it starts again boldly, with few changes of motion, and the cost is then no longer the least.
 */
public final class ManipSearch {
    /** The counter of the fine passes that were left out at a hasty level. */
    public static final String SKIPPED_PASSES = "skippedPasses";

    private static final int EXPANSIONS = 3000;

    private static final int FALLBACKS = 8;

    private static final int BATCH = 64;

    /** Among equal placements, the nearest hold wins: a metre's walk counts as carrying the object this far. */
    private static final double WALKING = 1e-4;

    private final MoveTree tree;
    private final Workspace workspace;
    private final Branch branch;
    private final int movable;
    private final Aim aim;

    private final double toll;
    private final IntHashSet obstructions = new IntHashSet();
    private final PriorityQueue<Candidate> candidates =
            new PriorityQueue<>(Comparator.comparingDouble(Candidate::cost));
    private final Deque<Result> fallbacks = new ArrayDeque<>();
    private final List<Pose> offered = new ArrayList<>();
    private @Nullable CarrySearch carry;
    private Pass pass = Pass.EVEN;
    private long end = Long.MAX_VALUE;
    private boolean held;
    private boolean moved;
    private boolean refused;

    /**
     * A motion that meets the aim.
     *
     * @param passed the movables that must be cleared first; none unless the search may pass through them
     */
    public record Result(Manipulation manipulation, IntHashSet passed) {}

    private enum Pass {
        EVEN,
        BOLD,
        FINE,
        DONE
    }

    private record Candidate(CarrySearch.State state, double cost) {}

    /** A search in a branch of a tree, for motions that touch nothing else. */
    public ManipSearch(MoveTree tree, Branch branch, int movable, Aim aim) {
        this(tree, branch, movable, aim, Double.POSITIVE_INFINITY);
    }

    /** A search in which the object and the robot may pass through other movables, at a toll for each. */
    public ManipSearch(MoveTree tree, Branch branch, int movable, Aim aim, double toll) {
        this.tree = tree;
        this.workspace = tree.workspace();
        this.branch = branch;
        this.movable = movable;
        this.aim = aim;

        this.toll = toll;
    }

    /** Every motion of a movable, at the level's step, to a place where it may be left. They are found as needed. */
    public static Stream<Manipulation> all(MoveTree tree, Branch branch, int movable) {
        CarrySearch search = new ManipSearch(tree, branch, movable, Aim.ANYWHERE).begin(tree.visit(branch));
        return Stream.generate(() -> some(tree, tree.visit(branch), movable, search))
                .takeWhile(batch -> !batch.isEmpty())
                .flatMap(List::stream);
    }

    private static List<Manipulation> some(MoveTree tree, Access access, int movable, CarrySearch search) {
        return tree.workspace().without(IntArrayList.newListWith(movable), () -> {
            List<Manipulation> some = new ArrayList<>();
            while (some.size() < BATCH && Double.isFinite(search.nextCost())) {
                CarrySearch.State state = search.advance();
                double cost =
                        state == null ? 0 : state.cost() + tree.placements().cost(movable, state.object(), access);
                if (state != null && Double.isFinite(cost)) {
                    some.add(search.trace(state, cost));
                }
            }
            return some;
        });
    }

    /** Makes this search give up once the meter has counted some expansions in all. */
    public ManipSearch stoppingAt(long expansions) {
        end = expansions;
        return this;
    }

    /** All that has stopped a motion or covered a hold so far, as the collider numbers it. */
    public IntHashSet obstructions() {
        return obstructions;
    }

    /** The next best motion. The workspace is left in the search's branch. */
    public Optional<Result> next() {
        workspace.meter().count("manipSearches");
        while (pass != Pass.DONE && workspace.meter().expansions() < end) {
            Access access = tree.visit(branch);
            CarrySearch search = carry != null ? carry : begin(access);
            carry = search;
            Optional<Result> result =
                    workspace.without(IntArrayList.newListWith(movable), () -> resume(search, access));
            if (result.isPresent()) {
                return result;
            }
            carry = null;
            pass = nextPass(search);
        }
        if (offered.isEmpty() && fallbacks.isEmpty() && pass == Pass.DONE) {
            tree.attempt().diagnosis().note(workspace.collider().name(movable), whyNot());
        }
        return Optional.ofNullable(fallbacks.poll());
    }

    private Pass nextPass(CarrySearch search) {
        if (pass == Pass.EVEN && search.expansions() >= tree.level().scaled(EXPANSIONS)) {
            return Pass.BOLD;
        }
        // Where furniture is in the way, moving that is likelier to help than a finer step is.
        boolean crowded = tree.level().isHasty() && obstructions.anySatisfy(owner -> owner >= 0 && owner != movable);
        if (pass != Pass.FINE && crowded) {
            workspace.meter().count(SKIPPED_PASSES);
        }
        return pass == Pass.FINE || crowded ? Pass.DONE : Pass.FINE;
    }

    private double step() {
        return tree.level().step() / (pass == Pass.FINE ? 2 : 1);
    }

    private CarrySearch begin(Access access) {
        CarrySearch search = new CarrySearch(workspace, movable, step(), pass == Pass.BOLD, toll, obstructions);
        if (workspace.layout().obstacle(movable).isStuck() || workspace.overlapOf(movable) != Collider.NOTHING) {
            return search;
        }
        Pose object = workspace.layout().pose(movable);
        double mass = workspace.layout().obstacle(movable).mass();
        Approaches approaches = new Approaches(workspace, access, movable);
        for (Grasp grasp : Grasp.of(workspace, movable, step())) {
            workspace.meter().check();
            Pose stance = grasp.robotAt(object);
            IntHashSet passed = access.reaches(stance) ? new IntHashSet(0) : null;
            if (passed == null && Double.isFinite(toll)) {
                passed = approaches.blockersOf(stance);
            }
            if (passed == null) {
                obstructions.add(workspace.collider().robotHit(stance, stance, null));
            } else {
                held = true;
                search.start(grasp, WALKING * mass * stance.distanceTo(access.robot()), passed);
            }
        }
        return search;
    }

    private Optional<Result> resume(CarrySearch search, Access access) {
        int limit = tree.level().scaled(EXPANSIONS);
        while (true) {
            boolean tired = search.expansions() >= limit || workspace.meter().expansions() >= end;
            // A costly placement waits for the bold pass, which may get to a better one farther off.
            double ahead = tired && pass != Pass.EVEN ? Double.POSITIVE_INFINITY : search.nextCost();
            Candidate best = candidates.peek();
            if (best != null && best.cost() <= ahead * (1 + 1e-6)) {
                candidates.remove();
                Optional<Result> result = confirm(search, best);
                if (result.isPresent()) {
                    return result;
                }
            } else if (!tired && Double.isFinite(ahead)) {
                consider(search.advance(), access);
            } else {
                if (tired) {
                    tree.attempt().noteCutShort();
                }
                return Optional.empty();
            }
        }
    }

    private void consider(CarrySearch.@Nullable State state, Access access) {
        moved |= state != null;
        if (state != null && isNew(state.object()) && aim.mayBeMet(state.object(), state.robot())) {
            double cost = state.cost() + tree.placements().cost(movable, state.object(), access);
            refused |= Double.isInfinite(cost);
            if (Double.isFinite(cost)) {
                candidates.add(new Candidate(state, cost));
            }
        }
    }

    private boolean isNew(Pose placement) {
        double apart = tree.level().step() * (tree.level().effort() == 0 ? 2.5 : 1.2);
        double gyration = workspace.layout().obstacle(movable).shape().radiusOfGyration();
        for (Pose earlier : offered) {
            if (earlier.distanceTo(placement) + gyration * Math.abs(earlier.turnTo(placement)) < apart) {
                return false;
            }
        }
        return true;
    }

    private Optional<Result> confirm(CarrySearch search, Candidate candidate) {
        CarrySearch.State state = candidate.state();
        if (!isNew(state.object())) {
            return Optional.empty();
        }
        workspace.meter().count("placementsGraded");
        Aim.Grade grade = workspace.without(
                state.passed(), () -> workspace.with(movable, state.object(), () -> aim.grade(state.robot())));
        if (grade == Aim.Grade.NO || (grade == Aim.Grade.FALLBACK && fallbacks.size() >= FALLBACKS)) {
            return Optional.empty();
        }
        Result result = new Result(search.trace(state, candidate.cost()), state.passed());
        if (grade == Aim.Grade.FALLBACK) {
            fallbacks.add(result);
            return Optional.empty();
        }
        offered.add(state.object());
        return Optional.of(result);
    }

    private String whyNot() {
        int overlapped = workspace.overlapOf(movable);
        if (overlapped != Collider.NOTHING) {
            return "it overlaps " + workspace.collider().name(overlapped) + ", so it cannot move";
        }
        String by = Arrays.stream(obstructions.toSortedArray())
                .filter(owner -> owner != Collider.NOTHING && owner != movable)
                .boxed()
                .sorted(Comparator.reverseOrder())
                .limit(4)
                .map(workspace.collider()::name)
                .collect(Collectors.joining(", "));
        String why = !held
                ? "the robot can get to none of its holds"
                : !moved
                        ? "it cannot be moved at all"
                        : refused ? "it may not be left where it would open the way" : "no motion of it opens the way";
        return by.isEmpty() ? why : why + " (blocked by " + by + ")";
    }
}
