package dev.namo.planners.tree;

import dev.namo.geometry.rectangular.RectangularMap;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.tree.Rectangles.Spot;
import java.util.SplittableRandom;
import org.eclipse.collections.api.list.primitive.IntList;
import org.jspecify.annotations.Nullable;

/** The tree's states on the exact rectangular map. */
final class RectangularSpace implements StateSpace<Slide> {
    private final Rectangles rectangles;
    private final Attempt attempt;
    private final Slide root;
    private final Floor floor;
    private final Blockers blockers;
    private final Spot goal;
    private SlideSampler sampler;

    RectangularSpace(Rectangles rectangles, Attempt attempt) {
        this.rectangles = rectangles;
        this.attempt = attempt;
        root = Slide.root(rectangles);
        floor = new Floor(rectangles, root, attempt.meter());
        blockers = new Blockers(rectangles, floor.goTo(root), attempt.meter());
        goal = rectangles.goal();
        sampler = new SlideSampler(rectangles, floor);
    }

    @Override
    public Slide root() {
        return root;
    }

    @Override
    public void forget() {
        sampler = new SlideSampler(rectangles, floor);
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
    public int manipulations(Slide state) {
        return state.manipulations();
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
    public @Nullable Slide solution(Slide state) {
        floor.goTo(state);
        return floor.reaches(goal) ? new Pruning(rectangles, floor).of(state) : null;
    }

    @Override
    public boolean offer(Slide solution) {
        attempt.offer(new Recovery(rectangles, floor, attempt).steps(solution));
        return true;
    }
}
