package dev.namo.planners.improve;

import dev.namo.api.Gear;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.internal.PortableRandom;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.drive.Steering;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.manipulation.PlacementRules;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.KnownWalks;
import dev.namo.planners.search.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Frees a plan from the grid and the steps that it was found on. It tries small random changes to a walk, a hold or a
 * placement, and keeps each that is cheaper and still free, as shortcutting does for a path (Geraerts and Overmars,
 * 2007). It uses exact geometry alone. It stops once a pass of trials has gained next to nothing.
 */
final class Polisher implements Task<Object> {
    /** A pass has this many trials for each walk and each manipulation. */
    private static final int TRIALS = 150;

    /** It goes on while a pass saves this share of the cost. */
    private static final double WORTH_A_PASS = 0.002;

    /** A trial is priced over the whole plan, and counts as one more expansion for each this many poses. */
    private static final int POSES_IN_AN_EXPANSION = 32;

    private final Attempt attempt;
    private final Problem problem;
    private final Floor floor;
    private final Steering steering;
    private final Random random;
    private final WalkChanges walks;
    private final MoveChanges moves;
    private Itinerary best;
    private double cost;
    private double discomfort;
    private double costBeforePass;
    private int poses;
    private int trials;

    private Polisher(Attempt attempt, Plan plan, long seed) {
        this.attempt = attempt;
        this.problem = attempt.problem();
        Level level = Level.flat(problem, 0);
        this.floor = new FreeFloor(problem, level.grid(), level.standIn(), 0, attempt.meter());
        this.steering = new Steering(problem);
        this.random = new PortableRandom(seed);
        this.walks = new WalkChanges(problem, random);
        this.moves = new MoveChanges(floor, level.step(), random);
        best = Itinerary.of(plan, floor);
        cost = cost(best);
        discomfort = discomfort(best);
        costBeforePass = cost;
        poses = best.robotPath().size();
    }

    /** Offers what it makes of a plan after each pass. A gait's walks are made of its own moves, and are left alone. */
    static Task<?> of(Attempt attempt, Plan plan, long seed) {
        if (!attempt.problem().actions().walkingMoves().isEmpty()) {
            return Task.nothing();
        }
        Events.stage(attempt.meter(), "polishing");
        return new Polisher(attempt, plan, seed);
    }

    @Override
    public Task<Object> step() {
        attempt.meter().expand(1 + poses / POSES_IN_AN_EXPANSION);
        int parts = best.walks().size() + best.moves().size();
        int part = random.nextInt(parts);
        Itinerary other = part % 2 == 0 ? withAnotherWalk(part / 2) : withAnotherMove(part / 2);
        if (other != null) {
            keepIfBetter(other);
        }
        if (++trials < TRIALS * parts) {
            return this;
        }
        double saved = costBeforePass - cost;
        if (saved > 0) {
            attempt.offer(best.steps(floor.layout()));
        }
        costBeforePass = cost;
        trials = 0;
        return saved > WORTH_A_PASS * cost ? this : Task.done(this);
    }

    private @Nullable Itinerary withAnotherWalk(int index) {
        List<Pose> walk = best.walks().get(index);
        if (walk.size() < 3) {
            return null;
        }
        Itinerary other = best.copy();
        other.walks().set(index, walks.vary(walk, endsAtAnyHeading(index)));
        return other;
    }

    private boolean endsAtAnyHeading(int walk) {
        return walk == best.moves().size()
                && problem.goalRegions().isEmpty()
                && problem.goals().stream().allMatch(goal -> goal.heading().isEmpty());
    }

    /** The plan with one manipulation changed, and all that comes after it fitted to that. */
    private @Nullable Itinerary withAnotherMove(int index) {
        Manipulation old = best.moves().get(index);
        Manipulation changed = moves.mayVary(old) ? moves.vary(old) : null;
        if (changed == null) {
            return null;
        }
        Itinerary other = best.copy();
        other.moves().set(index, changed);
        if (random.nextBoolean()) {
            shiftWalksPast(other, index);
        }
        Pose object = changed.placement();
        for (int i = index + 1; i < other.moves().size(); i++) {
            Manipulation later = other.moves().get(i);
            if (later.movable() == old.movable() && moves.mayVary(later)) {
                other.moves().set(i, later.from(object));
                object = other.moves().get(i).placement();
            }
        }
        for (int i = index; i < other.walks().size(); i++) {
            List<Pose> walk = other.walks().get(i);
            Pose from = i == 0 ? problem.start() : other.moves().get(i - 1).robotEnd();
            Pose to = i < other.moves().size() ? other.moves().get(i).robotStart() : walk.get(walk.size() - 1);
            other.walks().set(i, walks.between(from, walk, to, endsAtAnyHeading(i)));
        }
        return other;
    }

    /** A walk is taut round what it passes, so an object can hardly be left elsewhere unless the walk gives path. */
    private void shiftWalksPast(Itinerary other, int index) {
        Pose before = best.moves().get(index).placement();
        Pose after = other.moves().get(index).placement();
        double range = floor.layout().body(best.moves().get(index).movable()).extent()
                + 2 * problem.robot().radius() * random.nextDouble();
        List<Pose> walk = other.walks().get(index + 1);
        other.walks()
                .set(index + 1, walks.shifted(walk, before, range, after.x() - before.x(), after.y() - before.y()));
    }

    private void keepIfBetter(Itinerary other) {
        double otherCost = cost(other);
        if (!(otherCost < cost - 1e-9)) {
            return;
        }
        double otherDiscomfort = discomfort(other);
        if (otherCost + otherDiscomfort < cost + discomfort && isFree(other)) {
            best = other;
            cost = otherCost;
            discomfort = otherDiscomfort;
            poses = best.robotPath().size();
        }
    }

    private double cost(Itinerary plan) {
        return problem.costs().of(plan.steps(floor.layout()));
    }

    /** What a passenger would mind although it has no price, such as a long way backwards. */
    private double discomfort(Itinerary plan) {
        List<Pose> path = plan.robotPath();
        return problem.costs().unit() * steering.cost(problem.start(), Gear.NEUTRAL, path)
                - problem.costs().travel(path);
    }

    /** Replays a plan, and leaves the floor as it was. */
    private boolean isFree(Itinerary plan) {
        List<Manipulation> made = new ArrayList<>();
        boolean free = replay(plan, made);
        for (int i = made.size() - 1; i >= 0; i--) {
            for (Manipulation moved : made.get(i).all()) {
                Pose original = floor.layout().obstacle(moved.movable()).pose();
                floor.place(moved.movable(), original);
            }
        }
        return free;
    }

    /** Up to a plan's first changed manipulation, only the changed stretches of its walks need to be checked. */
    private boolean replay(Itinerary plan, List<Manipulation> made) {
        boolean sameLayout = true;
        for (int i = 0; i < plan.moves().size(); i++) {
            if (!isFreeWalk(plan, i, sameLayout)) {
                return false;
            }
            Manipulation move = plan.moves().get(i);
            sameLayout &= move.equals(best.moves().get(i));
            if (!sameLayout && !canMake(move)) {
                return false;
            }
            move.all().forEach(moved -> floor.place(moved.movable(), moved.placement()));
            made.add(move);
        }
        return isFreeWalk(plan, plan.moves().size(), sameLayout);
    }

    private boolean isFreeWalk(Itinerary plan, int index, boolean sameLayout) {
        List<Pose> walk = plan.walks().get(index);
        List<Pose> old = best.walks().get(index);
        if (sameLayout && walk.equals(old)) {
            return true;
        }
        int first = 0;
        int last = walk.size() - 1;
        if (sameLayout) {
            int grown = walk.size() - old.size();
            while (first + 1 < Math.min(walk.size(), old.size())
                    && walk.get(first + 1).equals(old.get(first + 1))) {
                first++;
            }
            while (last > first && last - grown > 0 && isSameStretch(walk, last, old, last - grown)) {
                last--;
            }
        }
        int released = index > 0 ? plan.moves().get(index - 1).movable() : Collider.NOTHING;
        int next = index < plan.moves().size() ? plan.moves().get(index).movable() : Collider.NOTHING;
        List<Pose> changed = walk.subList(first, last + 1);
        return !mayReenterAnOverlap(changed) && KnownWalks.isFree(floor, changed, released, next);
    }

    /** Near the start the collider forgives the robot's overlap in each move, but a plan may not part and come back. */
    private boolean mayReenterAnOverlap(List<Pose> path) {
        return floor.collider().robotStartsInAnything()
                && path.size() > 1
                && path.stream()
                        .anyMatch(pose -> pose.distanceTo(problem.start())
                                <= problem.robot().radius());
    }

    private static boolean isSameStretch(List<Pose> walk, int end, List<Pose> other, int otherEnd) {
        return walk.get(end).equals(other.get(otherEnd)) && walk.get(end - 1).equals(other.get(otherEnd - 1));
    }

    private boolean canMake(Manipulation move) {
        if (mayReenterAnOverlap(move.robot())
                || !move.isFree(floor, problem.robot().margin())) {
            return false;
        }
        PlacementRules rules = new PlacementRules(floor, move.movable(), move.robotStart());
        return Double.isFinite(floor.without(new int[] {move.movable()}, () -> rules.cost(move.placement())));
    }
}
