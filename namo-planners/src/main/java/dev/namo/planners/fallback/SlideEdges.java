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
import dev.namo.planners.shortening.Shortening;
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

    // A slide's rank is its novelty, and this for each robot width from its object to that place, for each width from
    // there to the goal, and for each move before it.
    private static final double FROM_THE_FRONT = 0.6;
    private static final double TO_THE_GOAL = 0.1;
    private static final double FOR_EACH_MOVE = 0.05;

    private static final int EARLY = 30_000;
    private static final double EARLY_SHARE = 16;
    private static final double LATE_SHARE = 1;

    private static final int MOVABLES_IN_A_STEP = 16;
    private static final int BYTES_FOR_A_STATE = 600;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final Progress.Follower progress;
    private final Slides slides;
    private final Novelty novelty;
    private final MemoryAllowance memory;
    private final double width;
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

    @Override
    public double share(long spent) {
        // Slides mostly solve a room within a few hundred states, or not at all.
        if (spent >= EARLY) {
            return LATE_SHARE;
        }
        // A drive that cannot go sideways has fewer of them.
        return floor.problem().robot().drive() == Drive.HOLONOMIC ? EARLY_SHARE : 2 * USUAL_SHARE;
    }

    @Override
    public boolean isExhausted() {
        return open.isEmpty() || !memory.mayKeep(states.size());
    }

    @Override
    public Task<Boolean> expandNext() {
        progress.news().ifPresent(state -> add(Double.NEGATIVE_INFINITY, state));
        Branch state = states.get(open.pop());
        floor.meter().expand();
        if (state.isUndrivable()) {
            return Task.done(false);
        }
        return tree.goTo(state).reach(state.robot()).flood().thenAtOnce(access -> enter(state, access));
    }

    private Task<Boolean> enter(Branch state, Access access) {
        if (!closed.add(PoseKey.mix(tree.key(state, SAME * width), access.id()))) {
            return Task.done(false);
        }
        floor.meter().count("branches");
        if (access.containsGoal()) {
            return Shortening.finishPruned(tree, state);
        }
        return progress.note(state, access)
                .thenAtOnce(Access::movablesBeside)
                .thenAtOnce(movables -> accessibleHolds(movables, access))
                .thenAtOnce(accessible -> {
                    expand(state, accessible);
                    return Task.done(false);
                });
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
        return Batches.forEach(movables, MOVABLES_IN_A_STEP, addHolds, accessible);
    }

    private void expand(Branch state, List<Slides.Holds> accessible) {
        if (accessible.isEmpty()) {
            return;
        }
        Point front = Collections.min(accessible, Comparator.comparingDouble(holds -> toGoal(holds.foremost())))
                .foremost();
        Frontier nearest = new Frontier();
        for (int i = 0; i < accessible.size(); i++) {
            nearest.push(distance(accessible.get(i).movable(), front), i);
        }
        for (int index : nearest.keepFirst(MOST_MOVABLES)) {
            Slides.Holds holds = accessible.get(index);
            double rank = (FROM_THE_FRONT * distance(holds.movable(), front) + TO_THE_GOAL * toGoal(front)) / width
                    + FOR_EACH_MOVE * state.depth();
            // Going on with the same object is how it gets round a corner.
            if (state.depth() > 0 && state.last().movable() == holds.movable()) {
                rank--;
            }
            for (Manipulation slide : slides.from(holds, state)) {
                generate(state.then(slide), rank);
            }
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
