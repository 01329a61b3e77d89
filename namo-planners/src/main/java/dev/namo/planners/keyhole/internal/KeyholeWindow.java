package dev.namo.planners.keyhole.internal;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.grid.Window;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Destination;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The grid just round a keyhole's movable, on which a small flood tells whether a placement opens the keyhole.
 *
 * <p>The movable parts the free nodes round it into sides. The <i>near</i> sides are those that the robot can walk to.
 * The <i>far</i> sides are those that the route goes on from, and the <i>outlets</i> are the nodes at which they leave
 * the window. The keyhole is open if a flood from the outlets gets to a near side, or to the robot itself.
 */
final class KeyholeWindow {
    /** What a placement does for the robot. */
    enum Opening {
        SHUT,

        /** It can get through, but without the spare room that it would like. */
        NARROW,
        OPEN
    }

    private final FreeFloor floor;
    private final Route.Crossing crossing;
    private final double spareRoom;
    private final Window window;
    private final long[] near;
    private final long[] far;
    private final long[] outlets;

    /** The index of the window's side that the route comes from, or -1 if it begins under the movable. */
    private final int entrySide;

    /** The placements that have been flooded, and what each does for a robot on a near side. */
    private final LongIndex flooded = new LongIndex();

    private final List<Opening> openings = new ArrayList<>();

    /** The placement of the last flood, if that was shut. The window then still has all that the flood reached. */
    private @Nullable Pose lastShut;

    /** The window of a crossing. Its sides must be {@linkplain #sortSides sorted} before it is asked anything. */
    KeyholeWindow(FreeFloor floor, Route.Crossing crossing, double spareRoom) {
        this.floor = floor;
        this.crossing = crossing;
        this.spareRoom = spareRoom;
        window = new Window(
                floor.grid(), crossing.movable(), Ints.of(crossing.movables()).toSortedArray(), spareRoom);
        near = window.newSet();
        far = window.newSet();
        outlets = window.newSet();
        entrySide = window.sideOf(crossing.entry());
    }

    /** Sorts the sides into near and far, and gives the gap between them. The other movables must be lifted. */
    KeyholeGap sortSides(Pose robot, Destination destination) {
        Access access = floor.reach(robot);
        Grid grid = floor.grid();
        List<Region> beyond = regionsBeyond(destination);
        int exitSide = window.sideOf(crossing.exit());
        List<Long> nearNodes = new ArrayList<>();
        List<Long> farNodes = new ArrayList<>();
        for (int index = 0; index < window.sides().size(); index++) {
            Window.Side side = window.sides().get(index);
            Region region = Objects.requireNonNull(grid.regionAt(side.beside()));
            if (index != exitSide && access.contains(region)) {
                window.addSide(side, near);
                nearNodes.add(side.beside());
            } else if (index == exitSide || isConnectedToAny(region, beyond)) {
                window.addSide(side, far);
                window.addOutlet(side, outlets);
                farNodes.add(side.beside());
            }
        }
        if (crossing.exit() == Efforts.NO_NODE) {
            return destination.isTheOnlyGoal()
                    ? KeyholeGap.atTheGoal(floor, crossing.movable())
                    : KeyholeGap.between(floor, crossing.movable(), List.of(), List.of());
        }
        if (floor.lattice().layers() > 1) {
            // Sides that differ only in their headings have no order round the movable, so the route's own are used.
            nearNodes = entrySide < 0 ? List.of() : List.of(crossing.entry());
            farNodes = exitSide < 0 ? List.of() : List.of(crossing.exit());
        }
        return KeyholeGap.between(floor, crossing.movable(), nearNodes, farNodes);
    }

    /** The free regions that the route goes on from. If it ends under the movable, its ends become outlets too. */
    private List<Region> regionsBeyond(Destination destination) {
        List<Region> beyond = new ArrayList<>();
        if (crossing.exit() == Efforts.NO_NODE) {
            for (Anchor end : destination.anchors()) {
                window.add(end.node(), outlets);
                if (end.region().isFree()) {
                    beyond.add(end.region());
                }
            }
        } else if (floor.grid().isFree(crossing.exit())) {
            beyond.add(Objects.requireNonNull(floor.grid().regionAt(crossing.exit())));
        }
        return beyond;
    }

    private boolean isConnectedToAny(Region region, List<Region> others) {
        for (Region other : others) {
            if (floor.grid().areConnected(region, other)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a pose of the grid's body is on the side that the route comes from. Any is, if there is no such side. */
    boolean isOnEntrySide(Pose body) {
        return entrySide < 0 || window.isBeside(window.sides().get(entrySide).nodes(), body.x(), body.y());
    }

    boolean isOnNearSide(Pose body) {
        return window.isBeside(near, body.x(), body.y());
    }

    boolean isOnFarSide(Pose body) {
        return window.isBeside(far, body.x(), body.y());
    }

    /** Whether the robot can walk to one of the outlets. */
    boolean hasOutletIn(Access access) {
        return window.any(outlets, access::containsNode);
    }

    /** What a placement of the movable does for a robot that lets go of it with the grid's body at a pose. */
    Opening openingFor(Pose placement, Pose body) {
        // Different holds bring the object to the same poses, as far as the grid can tell.
        double grain = floor.lattice().cell() / 2;
        double extent = floor.layout().body(crossing.movable()).extent();
        int index = flooded.put(PoseKey.of(0, placement, grain, grain / extent));
        if (index == openings.size()) {
            openings.add(flood(placement));
        }
        if (openings.get(index) != Opening.SHUT || isOnNearSide(body)) {
            return openings.get(index);
        }
        // The robot may have come through with the movable, which has shut the keyhole again behind it.
        if (!placement.equals(lastShut)) {
            window.flood(placement, 0, outlets, near);
            lastShut = placement;
        }
        return window.hasReached(body.x(), body.y()) ? Opening.OPEN : Opening.SHUT;
    }

    private Opening flood(Pose placement) {
        if (!window.flood(placement, 0, outlets, near)) {
            lastShut = placement;
            return Opening.SHUT;
        }
        lastShut = null;
        return spareRoom == 0 || window.flood(placement, spareRoom, outlets, near) ? Opening.OPEN : Opening.NARROW;
    }
}
