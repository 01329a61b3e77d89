package dev.namo.planners.fallback;

import dev.namo.api.Drive;
import dev.namo.api.MemoryAllowance;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.search.Batches;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The fallback's {@link Slides}, searched best first by {@link Novelty}. In a puzzle no estimate of the distance to the
 * goal is of much use, but a state that puts a box somewhere new mostly is.
 */
final class SlideEdges implements OpenList {
    /** States are the same if their objects stand within this many robot widths, and the robot has the same space. */
    private static final double SAME = 0.25;

    /** In each state only this many movables slide: those nearest to where the robot is nearest to the goal. */
    private static final int MOST_MOVABLES = 12;

    // A slide's rank is its novelty, and these for each robot width from its object to that place, and from there to
    // the goal.
    private static final double FROM_THE_FRONT = 0.6;
    private static final double TO_THE_GOAL = 0.1;

    private static final double USUAL_SHARE = 0.5;

    /** The share on top among parallel boxes, for the first expansions. Slides solve a room soon, or not at all. */
    private static final double SHARE_AMONG_PARALLEL_BOXES = 50;

    private static final int FIRST_EXPANSIONS = 150_000;

    /**
     * That share falls with this power of the {@link Alignment}, so one box in ten that stands askew all but ends it.
     */
    private static final int POWER_OF_ALIGNMENT = 16;

    private static final int BYTES_FOR_A_STATE = 600;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Progress.Follower progress;
    private final Slides slides;
    private final Novelty novelty;
    private final MemoryAllowance memory;
    private final double width;
    private final Alignment alignment = new Alignment();
    private final Frontier open = new Frontier();
    private final List<Branch> states = new ArrayList<>();
    private final LongIndex closed = new LongIndex();
    private final LongIndex generated = new LongIndex();
    private final Map<Long, Integer> repeats = new HashMap<>();

    SlideEdges(MoveTree<FreeFloor> tree, Progress.Follower progress) {
        this.tree = tree;
        this.floor = tree.floor();
        this.progress = progress;
        this.slides = new Slides(tree);
        this.width = floor.widthOfRobot();
        this.novelty = new Novelty(floor.layout(), width);
        this.memory = floor.meter().allowance(BYTES_FOR_A_STATE);
        add(0, tree.root());
    }

    /**
     * For a robot that can go sideways among parallel boxes, the stops are all the places that matter. Otherwise they
     * are only guesses.
     */
    @Override
    public double share(long spent) {
        if (spent >= FIRST_EXPANSIONS || floor.problem().robot().drive() != Drive.HOLONOMIC) {
            return USUAL_SHARE;
        }
        return USUAL_SHARE + SHARE_AMONG_PARALLEL_BOXES * PortableMath.pow(alignment.value(), POWER_OF_ALIGNMENT);
    }

    @Override
    public boolean isExhausted() {
        return open.isEmpty() || !memory.mayKeep(states.size());
    }

    @Override
    public Task<Result> expandNext() {
        progress.news().ifPresent(state -> add(Double.NEGATIVE_INFINITY, state));
        Branch state = states.get(open.pop());
        floor.meter().expand();
        if (state.isUndrivable()) {
            return Result.none();
        }
        return tree.goTo(state).reach(state.robot()).flood().thenAtOnce(access -> enter(state, access));
    }

    private Task<Result> enter(Branch state, Access access) {
        if (!closed.add(PoseKey.mix(tree.key(state, SAME * width), access.id()))) {
            return Result.none();
        }
        floor.meter().count("branches");
        if (access.containsGoal()) {
            return OpenList.finish(tree, state);
        }
        return progress.note(state, access)
                .thenAtOnce(Access::movablesBeside)
                .thenAtOnce(movables -> accessibleHolds(movables, access))
                .thenAtOnce(accessible -> expand(state, accessible));
    }

    private void add(double rank, Branch state) {
        open.push(rank, states.size());
        states.add(state);
    }

    private Task<List<Slides.Holds>> accessibleHolds(List<Integer> movables, Access access) {
        List<Slides.Holds> accessible = new ArrayList<>();
        Consumer<Integer> addHolds = movable -> {
            Slides.Holds holds = floor.canMove(movable) ? slides.accessible(access, movable) : null;
            if (holds != null) {
                accessible.add(holds);
            }
        };
        return Batches.forEach(movables, 1, addHolds, accessible);
    }

    private Task<Result> expand(Branch state, List<Slides.Holds> accessible) {
        if (accessible.isEmpty()) {
            return Result.none();
        }
        Point front = Collections.min(accessible, Comparator.comparingDouble(holds -> toGoal(holds.foremost())))
                .foremost();
        Frontier nearest = new Frontier();
        for (int i = 0; i < accessible.size(); i++) {
            nearest.push(distance(accessible.get(i).movable(), front), i);
        }
        List<Slides.Holds> chosen = new ArrayList<>();
        for (int index : nearest.keepFirst(MOST_MOVABLES)) {
            chosen.add(accessible.get(index));
        }
        return Batches.forEach(chosen, 1, holds -> generateSlides(state, holds, front), Result.NO_PLAN);
    }

    private void generateSlides(Branch state, Slides.Holds holds, Point front) {
        alignment.add(floor.layout().ring(holds.movable()));
        double rank = (FROM_THE_FRONT * distance(holds.movable(), front) + TO_THE_GOAL * toGoal(front)) / width;
        for (Manipulation slide : slides.from(holds, state)) {
            generate(state.then(slide), rank);
        }
    }

    private void generate(Branch next, double rank) {
        Pose robot = next.robot().withHeading(0);
        if (generated.add(PoseKey.of(tree.key(next, SAME * width), robot, width, 1))) {
            int alike = repeats.merge(PoseKey.of(tree.key(next, width), robot, 2 * width, 1), 1, Integer::sum);
            add(rank + novelty.of(next.last()) + PortableMath.log(alike), next);
        }
    }

    private double toGoal(Point place) {
        return GoalSamples.distance(floor.problem(), place);
    }

    private double distance(int movable, Point place) {
        return Planar.distance(floor.layout().ring(movable), place.x(), place.y());
    }
}
