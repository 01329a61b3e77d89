package dev.namo.planners.proof;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Enclosure;
import dev.namo.geometry.collision.ForgivingSweep;
import dev.namo.geometry.collision.GoalArea;
import dev.namo.geometry.collision.MovingDisc;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Proves that barriers keep a body from some place, by an {@link Enclosure} of a disc inside it. */
final class CutOff {
    private final Barriers barriers;
    private final Mover mover;
    private final Meter meter;

    /** The barriers that it starts in. It may slide along these, and need keep no gap from them. */
    private final Ints overlapped;

    CutOff(Barriers barriers, Mover mover, Meter meter) {
        this.barriers = barriers;
        this.mover = mover;
        this.meter = meter;
        Edges near = new Edges();
        barriers.walls()
                .gather(new Box().reset(mover.start().x(), mover.start().y()).pad(mover.extent()), near);
        overlapped = new ForgivingSweep(near).crossedBy(mover.body(), mover.start());
    }

    /** Why the body's origin cannot get into an ending's area, if that can be proved. */
    Task<Optional<String>> from(Ending ending) {
        return prove(centre -> ending.area().grown(centre.distanceTo(Disc.ORIGIN)), cause -> words(ending, cause));
    }

    /** Why no part of the body can get into an area, if that can be proved. */
    Task<Optional<String>> fromTouching(GoalArea area, String name) {
        return prove(
                centre -> area.grown(mover.extentFrom(centre)),
                cause -> mover.name() + " is kept out of reach of " + name + " by " + barriers.names(cause.owners()));
    }

    /**
     * Tries to enclose each of the body's discs.
     *
     * @param areaOf for the centre of a disc, the area that it would have to get into
     * @param words puts what encloses it into a reason
     */
    private Task<Optional<String>> prove(Function<Point, GoalArea> areaOf, Function<Enclosure.Cause, String> words) {
        return Arguments.first(centres(), centre -> {
            MovingDisc disc = discAt(centre);
            GoalArea area = areaOf.apply(centre);
            return new Enclosure(barriers.walls(), disc, area, meter).then(cause -> {
                if (cause.isEmpty() || mover.clearance() == 0) {
                    return Task.done(cause.map(found -> reason(found, words, "")));
                }
                // The clearance is named only if the proof needs it.
                return new Enclosure(barriers.walls(), disc.withoutClearance(), area, meter)
                        .map(bare -> Optional.of(
                                bare.isPresent()
                                        ? reason(bare.get(), words, "")
                                        : reason(cause.get(), words, ifItKeepsItsClearance())));
            });
        });
    }

    private String reason(Enclosure.Cause cause, Function<Enclosure.Cause, String> words, String condition) {
        return words.apply(cause) + condition + barriers.causes(cause.owners());
    }

    private String ifItKeepsItsClearance() {
        return String.format(Locale.ROOT, ", if it keeps its %s of %.3f m", mover.setting(), mover.clearance());
    }

    /** The origin, whose place at the end is known best, and the centre of a larger disc if there is one. */
    private List<Point> centres() {
        List<Point> centres = new ArrayList<>(List.of(Disc.ORIGIN));
        Disc.inside(mover.body()).stream()
                .limit(1)
                .filter(largest -> largest.offset() > 0)
                .forEach(largest -> centres.add(largest.centre()));
        centres.removeIf(centre ->
                (overlapped.isEmpty() ? mover.body() : mover.solid()).solidRadiusAt(centre) <= Scene.TOUCHING);
        return centres;
    }

    private MovingDisc discAt(Point centre) {
        double whole = mover.body().solidRadiusAt(centre) - Scene.TOUCHING;
        double thinner = mover.solid().solidRadiusAt(centre) - Scene.TOUCHING;
        return new MovingDisc(
                mover.start().toWorld(centre),
                owner -> overlapped.contains(owner) ? Math.min(whole, thinner) : whole,
                owner -> overlapped.contains(owner) || barriers.isZone(owner) ? 0 : mover.clearance(),
                mover.leeway() == 0 ? 0 : mover.leeway() + 2 * centre.distanceTo(Disc.ORIGIN),
                whole + mover.clearance());
    }

    private String words(Ending ending, Enclosure.Cause cause) {
        Point middle = ending.area().middle();
        int owner = barriers.walls().ownerAt(middle.x(), middle.y());
        boolean isNamed = owner == Walls.BOUNDS || cause.owners().contains(owner);
        if (owner != Collider.NOTHING && isNamed && ending.area().distanceFrom(middle.x(), middle.y()) <= 0) {
            return ending.name() + (owner == Walls.BOUNDS ? " lies outside " : " lies in ") + barriers.name(owner)
                    + ", where " + mover.name() + " cannot go";
        }
        String names = barriers.names(cause.owners());
        return cause.cutOff()
                ? ending.name() + " is cut off by " + names + ", with no gap wide enough for " + mover.name()
                : mover.name() + " does not fit at " + ending.name() + " because of " + names;
    }
}
