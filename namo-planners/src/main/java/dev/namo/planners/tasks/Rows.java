package dev.namo.planners.tasks;

import dev.namo.api.Bounds;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.search.Task;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Packs a region row by row along its sides, from the side that the objects come from. */
final class Rows {
    /** The places that are tried along one area's side. */
    private static final int PLACES_IN_AN_AREA = 4;

    /** Areas lie this many metres apart at least, so that rounding makes none overlap. */
    private static final double APART = 1e-4;

    private static final int PLACES_IN_A_STEP = 32;

    /** Its x axis leads away from the objects. */
    private final Pose frame;

    private final Bounds box;

    /** The rows of a region. With random numbers, they begin at any side. */
    Rows(Shape region, Point source, @Nullable Random random) {
        Point centre = region.centroid();
        double sides = SpotArea.direction(region);
        double away = Pose.of(source.x(), source.y()).bearingTo(Pose.of(centre.x(), centre.y()));
        double quarters = random == null ? PortableMath.rint((away - sides) / (Math.PI / 2)) : random.nextInt(4);
        frame = Pose.of(centre.x(), centre.y(), Pose.wrap(sides + quarters * Math.PI / 2));
        box = region.at(frame.inverse()).bounds();
    }

    double direction() {
        return frame.heading();
    }

    /** The first pose at which an area fits. */
    Task<Optional<Pose>> first(SpotArea area, Predicate<Pose> fits, Meter meter) {
        Bounds own =
                area.shape().at(Pose.of(0, 0, area.heading() - frame.heading())).bounds();
        double along = (own.width() + APART) / PLACES_IN_AN_AREA;
        double across = (own.height() + APART) / PLACES_IN_AN_AREA;
        long rows = Math.max(0, (long) Math.floor((box.width() - own.width() - APART) / along) + 1);
        long columns = Math.max(0, (long) Math.floor((box.height() - own.height() - APART) / across) + 1);
        return new Task<>() {
            private long next;

            @Override
            public Task<Optional<Pose>> step() {
                for (int i = 0; i < PLACES_IN_A_STEP && next < rows * columns; i++) {
                    meter.expand();
                    long row = next / columns;
                    long column = next++ % columns;
                    Point place = frame.toWorld(Point.of(
                            box.minX() - own.minX() + APART / 2 + row * along,
                            box.minY() - own.minY() + APART / 2 + column * across));
                    Pose pose = Pose.of(place.x(), place.y(), area.heading());
                    if (fits.test(pose)) {
                        return Task.done(Optional.of(pose));
                    }
                }
                return next < rows * columns ? this : Task.done(Optional.empty());
            }
        };
    }
}
