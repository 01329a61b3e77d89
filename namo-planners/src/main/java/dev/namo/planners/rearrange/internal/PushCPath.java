package dev.namo.planners.rearrange.internal;

import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.Reach;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Grasp;
import dev.namo.planners.manipulation.ManipGoal;
import dev.namo.planners.manipulation.ManipSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * PushCPath (definition 10): a {@link ManipSearch} that takes one object to its target while the others stand still.
 * Asked again, it goes on to an end that leaves the robot in another component.
 */
final class PushCPath implements ManipGoal {
    /** The weight of the estimate where any path will do. More is quicker, and gives costlier paths. */
    private static final double HEURISTIC_WEIGHT = 2;

    /** What a new hold counts as in the cheapest path, in steps. It only breaks ties. */
    private static final double REGRASP_TIE_BREAK = 1e-3;
    /**
     * The expansions of the first round: some, and some more for each step of the path. More fail later, and less often
     * wrongly.
     */
    private static final int FIRST_ALLOWANCE = 1000;

    private static final int FOR_EACH_STEP = 40;

    private final Workspace space;
    private final Configuration configuration;
    private final int object;
    private final Pose robot;
    private final boolean cheapest;
    private final Goal target;
    /** Where the paths so far have left the robot. The next must end in another component. */
    private final List<Pose> ends = new ArrayList<>();
    /** The holds that the drive could not get to. */
    private final List<Pose> barred = new ArrayList<>();

    private final Alignment alignment;

    /** It is measured before the first search. */
    private @Nullable DistanceToTarget distance;

    private @Nullable ManipSearch search;
    private boolean walksFirst = true;

    /** A search by a robot at a pose, for the cheapest path or else for any. */
    PushCPath(Workspace space, Configuration configuration, int object, Pose robot, boolean cheapest) {
        this.space = space;
        this.configuration = configuration;
        this.object = object;
        this.robot = robot;
        this.cheapest = cheapest;
        this.target = space.targets().of(object).get(0);
        this.alignment = space.alignment(object, configuration.pose(object), target);
    }

    /**
     * A hold of an object in each of the robot's components around it, for a robot that may start anywhere (definition
     * 8).
     */
    static List<Pose> starts(Workspace space, Configuration configuration, int object) {
        Floor floor = space.arrange(configuration);
        List<Pose> starts = new ArrayList<>();
        List<Reach> components = new ArrayList<>();
        for (Grasp grasp : Grasp.of(floor, object, configuration.pose(object), space.step())) {
            Pose stance = grasp.robotAt(configuration.pose(object));
            if (!grasp.moves().isEmpty()
                    && floor.suits(stance)
                    && hasRoom(space, stance)
                    && components.stream().noneMatch(known -> known.contains(stance))) {
                starts.add(stance);
                components.add(floor.reach(stance));
            }
        }
        return starts;
    }

    /** Whether the robot overlaps nothing at a pose, on the floor as it is arranged. */
    static boolean hasRoom(Workspace space, Pose robot) {
        Collider collider = space.floor().collider();
        return collider.overlap(collider.robot(), robot) == Collider.NOTHING;
    }

    /** Makes the walk to the first hold free. */
    PushCPath fromAnyHold() {
        walksFirst = false;
        return this;
    }

    /** The next path that costs less than a bound. */
    Task<Optional<PushPath>> next(double bound) {
        if (search == null && !mayEnd()) {
            return Task.done(Optional.empty());
        }
        if (distance != null) {
            return () -> search(bound);
        }
        return DistanceToTarget.of(space, configuration, object, target).then(measured -> {
            distance = measured;
            return search(bound);
        });
    }

    private Task<Optional<PushPath>> search(double bound) {
        double steps = Objects.requireNonNull(distance).likely(alignment, configuration.pose(object)) / space.step();
        if (Double.isInfinite(steps)) {
            return Task.done(Optional.empty());
        }
        Floor floor = space.arrange(configuration);
        if (search == null) {
            search = new ManipSearch(floor, object, robot, this, space.step()).evenly();
        }
        ManipSearch running = search;
        long expansions = space.allowance(FIRST_ALLOWANCE + (long) (FOR_EACH_STEP * steps));
        return running.next(expansions, bound).map(result -> {
            if (result.isEmpty()) {
                boolean ranOutOfExpansions = running.lowerBound() < bound;
                space.widening().omitIf(ranOutOfExpansions);
                return Optional.empty();
            }
            PushPath path = new PushPath(result.get().moves());
            ends.add(path.last().robotEnd());
            return Optional.of(path);
        });
    }

    /**
     * A quick test of whether the robot could get to a hold of the object on its target, if that were off the floor. It
     * can be wrong about a path that ends off the target's centre, or turned, so off the tiles only the first round
     * trusts it.
     */
    private boolean mayEnd() {
        if (!space.isOnTiles() && !space.isFirstRound()) {
            return true;
        }
        Pose end = Pose.of(
                target.position().x(),
                target.position().y(),
                target.heading().orElse(configuration.pose(object).heading()));
        boolean may =
                space.hasHoldIn(space.arrange(configuration.with(object, null)).reach(robot), object, end)
                        || space.problem().tolerance() > space.step() / 4;
        space.widening().omitIf(!may && !space.isOnTiles());
        return may;
    }

    /** Starts anew without a hold that the robot's drive could not get to. */
    void bar(Pose stance) {
        barred.add(stance);
        ends.clear();
        search = null;
    }

    @Override
    public double surcharge(Pose pose, Pose at) {
        return target.isMetBy(pose, space.problem().tolerance()) ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Rules out an end that leaves the robot in the component of an earlier one. */
    @Override
    public double confirm(Pose at, double metre) {
        return !ends.isEmpty() && ends.stream().anyMatch(space.floor().reach(at)::contains)
                ? Double.POSITIVE_INFINITY
                : 0;
    }

    @Override
    public double carry(double x, double y, double cos, double sin) {
        Pose pose = Pose.of(x, y, PortableMath.atan2(sin, cos));
        DistanceToTarget measured = Objects.requireNonNull(distance);
        return cheapest ? measured.least(alignment, pose) : HEURISTIC_WEIGHT * measured.likely(alignment, pose);
    }

    @Override
    public double regrasp(double step) {
        Robot own = space.problem().robot();
        return cheapest ? REGRASP_TIE_BREAK * step : step + own.radius() + 2 * own.turningRadius();
    }

    @Override
    public double approach(Pose from, Pose stance) {
        return walksFirst ? from.distanceTo(stance) : 0;
    }

    @Override
    public boolean allowsHold(Pose stance) {
        return barred.stream().noneMatch(it -> it.distanceTo(stance) < space.step() / 4);
    }

    @Override
    public int alignment(double x, double y, double heading) {
        return alignment.of(x, y, heading);
    }

    @Override
    public double stopShort(Pose pose, Grasp.Move move) {
        return alignment.stopShort(pose, move);
    }
}
