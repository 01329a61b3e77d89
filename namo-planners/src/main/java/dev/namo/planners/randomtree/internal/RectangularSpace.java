package dev.namo.planners.randomtree.internal;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.rectangular.RectangularMap;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.randomtree.internal.Rectangles.Spot;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The tree's states on the exact rectangular map. */
final class RectangularSpace implements StateSpace<Slide> {
    /** A directed move is of a rectangle within this many robot radii of its place. */
    private static final double RANGE = 4;

    private final Rectangles rectangles;
    private final MoveTree<RectangularFloor> tree;
    private final Slide root;
    private final SlideFloor floor;
    private final LongIndex seen = new LongIndex();
    private final Spot goal;
    private final SlideSampler sampler;

    RectangularSpace(Rectangles rectangles, Attempt attempt, double step) {
        this.rectangles = rectangles;
        tree = new MoveTree<>(attempt, new RectangularFloor(attempt.problem(), rectangles, attempt.meter()), step);
        root = Slide.root(rectangles);
        floor = new SlideFloor(rectangles, root, attempt.meter());

        goal = rectangles.goal();
        sampler = new SlideSampler(rectangles, floor);
    }

    @Override
    public Slide root() {
        return root;
    }

    @Override
    public Task<Slide> move(Slide from, SplitMix random) {
        Slide next = sampler.move(from, null, random);
        return Task.done(next == null ? from : next);
    }

    @Override
    public List<Slide> movesNear(Slide from, Point place, int count, SplitMix random) {
        double range = RANGE * tree.floor().collider().robot().halfWidth();
        IntArrayList near = new IntArrayList();
        for (int movable = 0; movable < rectangles.movables(); movable++) {
            if (rectangles
                            .objectPose(movable, from.displacement(movable))
                            .position()
                            .distanceTo(place)
                    < range + tree.floor().layout().body(movable).extent()) {
                near.add(movable);
            }
        }
        List<Slide> drawn = new ArrayList<>();
        while (near.notEmpty() && drawn.size() < count) {
            Slide next = sampler.move(from, near, random);
            if (next == null) {
                break;
            }
            drawn.add(next);
        }
        return drawn;
    }

    @Override
    public double moves(Slide state) {
        return state.moves();
    }

    @Override
    public Point robot(Slide state) {
        return rectangles.robotPose(state.robot()).position();
    }

    @Override
    public Task<Slide> tellNewFloor(Slide state, Consumer<Point> places) {
        RectangularMap map = floor.goTo(state);
        for (int i = 0; i < map.componentSize(); i++) {
            int cell = map.componentCell(i);
            Spot middle =
                    new Spot((map.low(cell, 0) + map.high(cell, 0)) / 2, (map.low(cell, 1) + map.high(cell, 1)) / 2);
            if (seen.add(rectangles.key(0, middle))) {
                places.accept(rectangles.robotPose(middle).position());
            }
        }
        return Task.done(state);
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
