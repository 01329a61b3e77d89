package dev.namo.planners.randomtree.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.rectangular.RectangularMap;
import dev.namo.planners.randomtree.internal.Rectangles.Spot;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Manipulation;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.collections.api.list.primitive.IntList;
import org.jspecify.annotations.Nullable;

/** The tree's states on the exact rectangular map. */
final class RectangularSpace implements StateSpace<Slide> {
    private final Rectangles rectangles;
    private final MoveTree<RectangularFloor> tree;
    private final Slide root;
    private final SlideFloor floor;
    private final RectangularRelaxedSearch blockers;
    private final Spot goal;
    private final SlideSampler sampler;

    RectangularSpace(Rectangles rectangles, Attempt attempt, double step) {
        this.rectangles = rectangles;
        tree = new MoveTree<>(attempt, new RectangularFloor(attempt.problem(), rectangles, attempt.meter()), step);
        root = Slide.root(rectangles);
        floor = new SlideFloor(rectangles, root, attempt.meter());
        blockers = new RectangularRelaxedSearch(rectangles, floor.goTo(root), attempt.meter());
        goal = rectangles.goal();
        sampler = new SlideSampler(rectangles, floor);
    }

    @Override
    public Slide root() {
        return root;
    }

    @Override
    public @Nullable Slide move(Slide from, @Nullable IntList favoured, SplittableRandom random) {
        return sampler.move(from, favoured, random);
    }

    @Override
    public double moves(Slide state) {
        return state.moves();
    }

    @Override
    public int moved(Slide state) {
        return state.movable();
    }

    @Override
    public long layout(Slide state) {
        return rectangles.layoutKey(state);
    }

    @Override
    public long lastMove(Slide state) {
        return state.movable() < 0 ? 0 : rectangles.key(state.movable(), state.displacement(state.movable()));
    }

    @Override
    public long extent(Slide state) {
        RectangularMap map = floor.goTo(state);
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        for (int i = 0; i < map.componentSize(); i++) {
            int cell = map.componentCell(i);
            first = Math.min(first, map.low(cell, 0) + map.low(cell, 1));
            last = Math.max(last, map.high(cell, 0) + map.high(cell, 1));
        }
        return rectangles.key(0, new Spot(first / 2, last / 2));
    }

    @Override
    public double distance(Slide state) {
        RectangularMap map = floor.goTo(state);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < map.componentSize(); i++) {
            int cell = map.componentCell(i);
            double x = Math.max(0, Math.max(map.low(cell, 0) - goal.x(), goal.x() - map.high(cell, 0)));
            double y = Math.max(0, Math.max(map.low(cell, 1) - goal.y(), goal.y() - map.high(cell, 1)));
            least = Math.min(least, x * x + y * y);
        }
        return Math.sqrt(least) / rectangles.robotWidth();
    }

    @Override
    public @Nullable IntList blockers(Slide state) {
        floor.goTo(state);
        return blockers.before(goal);
    }

    @Override
    public boolean isSolution(Slide state) {
        floor.goTo(state);
        return floor.reaches(goal) && state.history().stream().allMatch(rectangles::isAllowed);
    }

    @Override
    public MoveTree<?> tree() {
        return tree;
    }

    @Override
    public Branch branch(Slide state) {
        Branch branch = tree.root();
        for (Slide slide : state.history()) {
            int movable = slide.movable();
            List<Pose> robot = new ArrayList<>(
                    slide.keepsHold() ? branch.last().robot() : List.of(rectangles.robotPose(slide.hold())));
            List<Pose> path = new ArrayList<>(
                    slide.keepsHold()
                            ? branch.last().path()
                            : List.of(rectangles.objectPose(
                                    movable, slide.parent().displacement(movable))));
            robot.add(rectangles.robotPose(slide.robot()));
            path.add(rectangles.objectPose(movable, slide.displacement(movable)));
            branch = (slide.keepsHold() ? branch.parent() : branch).then(new Manipulation(movable, robot, path, 0));
        }
        return branch;
    }
}
