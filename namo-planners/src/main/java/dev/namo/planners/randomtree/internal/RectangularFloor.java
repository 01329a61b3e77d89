package dev.namo.planners.randomtree.internal;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.drive.ElasticBand;
import dev.namo.geometry.path.AbstractFloor;
import dev.namo.geometry.path.Reach;
import dev.namo.geometry.rectangular.RectangularMap;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rectangular map as a floor, on which a tree's plan is shortened and walked. A grid may not see its gaps. */
final class RectangularFloor extends AbstractFloor {
    private final Rectangles rectangles;
    private final RectangularMap map;
    private final Rectangles.Spot[] onMap;

    RectangularFloor(Problem problem, Rectangles rectangles, Meter meter) {
        super(problem, meter);
        this.rectangles = rectangles;
        map = new RectangularMap(rectangles.grownSides());
        onMap = new Rectangles.Spot[rectangles.movables()];
        Arrays.fill(onMap, Rectangles.Spot.ZERO);
    }

    @Override
    public int loadHit(int movable, Track track, double margin, @Nullable Ints passed) {
        return Math.abs(track.from().turnTo(track.to())) > 1e-9
                ? movable
                : super.loadHit(movable, track, margin, passed);
    }

    @Override
    public boolean suits(Pose robot) {
        return collider().robot().isDisc() || Math.abs(robot.turnTo(problem().start())) < 1e-9;
    }

    @Override
    public Reach reach(Pose robot) {
        while (!layout().changed().isEmpty()) {
            int movable = layout().changed().removeLast();
            Rectangles.Spot now = layout().isLifted(movable)
                    ? rectangles.outOfBounds()
                    : rectangles.displacement(movable, layout().pose(movable));
            map.shift(movable, 0, now.x() - onMap[movable].x());
            map.shift(movable, 1, now.y() - onMap[movable].y());
            onMap[movable] = now;
        }
        map.flood(cellAt(robot));
        meter().expand(1 + map.componentSize() / SlideFloor.CELLS_TO_AN_EXPANSION);
        return new Reach() {
            @Override
            public long id() {
                return IntStream.range(0, map.componentSize())
                        .map(map::componentCell)
                        .min()
                        .orElse(-1);
            }

            @Override
            public boolean contains(Pose pose) {
                return map.isReached(cellAt(pose));
            }

            @Override
            public boolean containsGoal() {
                return contains(rectangles.robotPose(rectangles.goal()));
            }
        };
    }

    private int cellAt(Pose robot) {
        Rectangles.Spot spot = rectangles.robotSpot(robot);
        return map.cellAt(spot.x(), spot.y());
    }

    /** Cells are convex, so a path through the middles of their shared sides is free. It is then pulled tight. */
    @Override
    public Task<Optional<List<Pose>>> walk(Pose from, Pose to, int... inHand) {
        if (from.equals(to) || !reach(from).contains(to)) {
            return Task.done(Optional.of(List.of(from)).filter(still -> from.equals(to)));
        }
        List<Pose> dense = new ArrayList<>(List.of(to));
        for (int cell = cellAt(to); map.cameFrom(cell) != cell; cell = map.cameFrom(cell)) {
            dense.add(rectangles.robotPose(new Rectangles.Spot(shared(cell, 0), shared(cell, 1))));
        }
        dense.add(from);
        Collections.reverse(dense);
        return ElasticBand.along(dense, collider(), problem(), 0, meter()).map(Optional::of);
    }

    private long shared(int cell, int axis) {
        int other = map.cameFrom(cell);
        return (Math.max(map.low(cell, axis), map.low(other, axis))
                        + Math.min(map.high(cell, axis), map.high(other, axis)))
                / 2;
    }

    @Override
    public Task<Optional<List<Pose>>> walkToGoal(Pose from, int... inHand) {
        Pose end = rectangles.robotPose(rectangles.goal());
        // Only a disc comes here with a goal whose heading it must still turn to.
        return walk(
                from,
                collider().robot().isDisc()
                        ? end.withHeading(
                                problem().goal().orElseThrow().heading().orElse(from.heading()))
                        : end);
    }
}
