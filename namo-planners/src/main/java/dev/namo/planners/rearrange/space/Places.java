package dev.namo.planners.rearrange.space;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The graph of one object's places and moves among the walls, which grows as searches ask for it. */
final class Places {
    /** Poses are rounded to this many parts of a metre or radian, so that a place is the same by any way there. */
    private static final double GRAIN = 1e9;

    /** A stride in any direction leaves a bin that is this part of it wide. */
    private static final double BIN = 0.7;

    private static final double EXACT = 1e-3;
    private static final int HEADINGS = 24;

    private final Space space;
    private final FreeFloor bare;
    private final int object;
    private final int kind;
    private final Obstacle obstacle;
    private final List<Goal> goals;
    private final LongObjectHashMap<Repertoire> repertoires = new LongObjectHashMap<>();
    private final LongObjectHashMap<Place> known = new LongObjectHashMap<>();
    private final long startId;
    private @Nullable Scale scale;
    private @Nullable Detours detours;

    /**
     * What the object's motions are like.
     *
     * @param rate the least cost of a metre
     * @param stopsShort whether they come in any length
     */
    private record Scale(double bin, double angle, double rate, boolean stopsShort) {}

    /**
     * The places of an object.
     *
     * @param bare a workspace in which only stuck movables stand
     * @param kind a number that objects share if they can stand in for each other
     */
    Places(Space space, FreeFloor bare, int object, int kind, List<Goal> goals) {
        this.space = space;
        this.bare = bare;
        this.object = object;
        this.kind = kind;
        this.obstacle = bare.layout().obstacle(object);
        this.goals = goals;
        this.startId = id(obstacle.pose());
    }

    int object() {
        return object;
    }

    boolean isStart(Place place) {
        return place.id() == startId;
    }

    boolean mayKeep(int count) {
        return space.mayKeep(count);
    }

    Place at(Pose given) {
        long id = id(given);
        Place place = known.get(id);
        if (place == null) {
            Pose pose = Pose.of(rounded(given.x()), rounded(given.y()), rounded(Pose.wrap(given.heading())));
            boolean settled = goals.isEmpty() || goals.stream().anyMatch(goal -> meets(pose, id, goal));
            place = new Place(this, pose, id, key(pose, settled), settled);
            if (mayKeep(1)) {
                known.put(id, place);
            }
        }
        return place;
    }

    /** Whether the object is on a goal at a place, or without one where the world has it. */
    boolean meets(@Nullable Place place, Goal goal) {
        return place == null ? meets(obstacle.pose(), startId, goal) : meets(place.pose(), place.id(), goal);
    }

    /** Where strides can end right on a target, they must, or one object would take the room of the next. */
    private boolean meets(Pose pose, long id, Goal goal) {
        double tolerance = space.problem().tolerance();
        boolean exact = id != startId && !space.rung().turns() && scale().stopsShort();
        return goal.isMetBy(pose, (exact ? Math.min(EXACT, tolerance) : tolerance) + 10 / GRAIN);
    }

    private long id(Pose pose) {
        long id = PoseKey.mix(PoseKey.mix(object, 0), Math.round(pose.x() * GRAIN));
        return PoseKey.mix(
                PoseKey.mix(id, Math.round(pose.y() * GRAIN)), Math.round(Pose.wrap(pose.heading()) * GRAIN));
    }

    private static double rounded(double value) {
        return Math.round(value * GRAIN) / GRAIN;
    }

    private long key(Pose pose, boolean settled) {
        long key = PoseKey.of(PoseKey.mix(kind, settled ? 1L << 32 : 0), pose, scale().bin(), scale().angle());
        for (int i = 0; i < goals.size() && scale().stopsShort(); i++) {
            key = PoseKey.mix(key, repertoire(pose).alignment(pose, goals.get(i)));
        }
        return key;
    }

    private Scale scale() {
        if (scale == null) {
            scale = measure();
        }
        return scale;
    }

    private Scale measure() {
        double stride = space.rung().stride();
        double longest = 0;
        double rate = Double.POSITIVE_INFINITY;
        for (List<Primitive> primitives : repertoire(obstacle.pose()).holds()) {
            for (Primitive primitive : primitives) {
                longest = Math.max(longest, primitive.length());
                rate = Math.min(
                        rate,
                        primitive.cost()
                                / span(primitive.length(), primitive.shift().heading()));
            }
        }
        double arm =
                bare.layout().body(object).extent() + space.problem().robot().radius();
        return new Scale(
                BIN * (longest > EXACT * stride ? Math.min(stride, longest + EXACT * stride) : stride),
                Math.min(2 * Math.PI / HEADINGS, stride / arm),
                Double.isFinite(rate) ? rate : 0,
                space.rung().tiles() == null && !goals.isEmpty() && followsStep(stride));
    }

    private boolean followsStep(double stride) {
        ActionSpace actions = space.problem().actions();
        Robot robot = space.problem().robot();
        return actions.contact() != Contact.DRAG
                && actions.holds(robot, obstacle, stride).stream()
                        .anyMatch(hold -> !actions.motions(robot, obstacle, hold, stride)
                                .equals(actions.motions(robot, obstacle, hold, stride / 2)));
    }

    private double span(double distance, double turn) {
        return distance + obstacle.shape().radiusOfGyration() * Math.abs(turn);
    }

    double costToGo(Pose pose) {
        double least = Double.POSITIVE_INFINITY;
        for (Goal goal : goals) {
            least = Math.min(least, span(goal.position().distanceTo(pose.position()), Repertoire.turnLeft(pose, goal)));
        }
        return scale().rate() * least;
    }

    double likelyCostToGo(Pose pose) {
        if (space.rung().tiles() != null) {
            return costToGo(pose);
        }
        Goal goal = goals.get(0);
        if (detours == null) {
            detours = new Detours(
                    bare, goal.position(), bare.layout().body(object).inscribedRadius());
        }
        return scale().rate() * span(detours.from(pose.position()), Repertoire.turnLeft(pose, goal));
    }

    double strideCost() {
        return scale().rate() * space.rung().stride();
    }

    double restCost(Place place) {
        if (space.zones().overlappedBy(bare.layout().body(object), place.pose()) != Collider.NOTHING) {
            return Double.POSITIVE_INFINITY;
        }
        return space.problem().costs().placement(obstacle, place.pose());
    }

    /** Primitives are in the object's frame, so they hold at any heading. Only their fit to the axes calls for more. */
    private Repertoire repertoire(Pose pose) {
        int turns = Math.floorMod(Math.round(obstacle.pose().turnTo(pose) / (2 * Math.PI) * HEADINGS), HEADINGS);
        return repertoires.getIfAbsentPut(turns, () -> {
            double heading = Pose.wrap(obstacle.pose().heading() + 2 * Math.PI * turns / HEADINGS);
            bare.layout().place(object, obstacle.pose().withHeading(heading));
            bare.layout().lift(object);
            return new Repertoire(bare, object, space.rung());
        });
    }

    Stand[] stands(Place place) {
        List<List<Primitive>> holds = repertoire(place.pose()).holds();
        if (isStart(place) && bare.collider().overlap(bare.layout().body(object), place.pose()) != Collider.NOTHING) {
            return new Stand[0];
        }
        Stand[] stands = new Stand[holds.size()];
        Arrays.setAll(stands, i -> new Stand(place, i, holds.get(i)));
        return stands;
    }

    Move[] moves(Place from, Pose stance, List<Primitive> primitives) {
        List<Move> moves = new ArrayList<>(primitives.size());
        for (Primitive primitive : primitives) {
            for (int i = 0; i < goals.size() && scale().stopsShort(); i++) {
                Primitive part = repertoire(from.pose()).stopShort(primitive, from.pose(), goals.get(i));
                if (part != null) {
                    add(from, stance, part, moves);
                }
            }
            add(from, stance, primitive, moves);
        }
        return moves.toArray(Move[]::new);
    }

    private void add(Place from, Pose stance, Primitive primitive, List<Move> moves) {
        Place to = at(from.pose().toWorld(primitive.shift()));
        Move move = new Move(from, to, stance, to.pose().toWorld(primitive.stanceAfter()), primitive.cost());
        if (space.occupancy().clearsWalls(move) && space.problem().actions().allows(obstacle, to.pose())) {
            moves.add(move);
        }
    }
}
