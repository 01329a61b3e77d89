package dev.namo.planners.manipulation;

import dev.namo.api.Contact;
import dev.namo.api.Costs;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Touch;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Straight pushes in which the object held shoves others ahead of it, as far as the robot's chain and payload allow.
 */
public final class ChainPushes {
    /** Holders are shrunk as the validator shrinks them, so that both see the same nearest points. */
    private static final double SHRINK = Tolerances.OVERLAP;

    private static final int MOST_STEPS = 32;
    private static final int HALVINGS = 12;

    private final Floor floor;
    private final Layout layout;
    private final Robot robot;
    private final Pose by;
    private final List<Integer> chain = new ArrayList<>();
    private final List<Manipulation> done = new ArrayList<>();
    private final Map<Integer, Pose> stood = new LinkedHashMap<>();

    /** Where the robot was when the chain last gained an object. */
    private Pose start;

    private ChainPushes(Floor floor, int movable, Pose stance, Pose by) {
        this.floor = floor;
        this.layout = floor.layout();
        this.robot = floor.problem().robot();
        this.by = by;
        this.start = stance;
        join(movable);
    }

    /**
     * Some pushes of a movable, by a robot at a pose, that move others too. Each has a manipulation for each length of
     * its chain.
     */
    public static List<List<Manipulation>> of(Floor floor, int movable, Pose robot, double step) {
        List<List<Manipulation>> pushes = new ArrayList<>();
        Pose object = floor.layout().pose(movable);
        boolean pushable = floor.problem().actions().contact() == Contact.PUSH && floor.canMove(movable);
        for (Grasp grasp : pushable ? Grasp.of(floor, movable, object, step) : List.<Grasp>of()) {
            Pose stance = grasp.robotAt(object);
            for (Grasp.Move move : floor.suits(stance) && floor.reach(robot).contains(stance)
                    ? grasp.moves()
                    : List.<Grasp.Move>of()) {
                if (Math.abs(move.sin()) < 1e-9) {
                    Pose by = Pose.of(0, 0, object.heading()).toWorld(move.object());
                    new ChainPushes(floor, movable, stance, by).push(pushes, Integer.MAX_VALUE);
                }
            }
        }
        return pushes;
    }

    /** The shortest push from a hold that moves others too and ends with a whole motion, or none. */
    public static List<Manipulation> shortest(Floor floor, int movable, Pose stance, Pose by) {
        List<List<Manipulation>> pushes = new ArrayList<>();
        new ChainPushes(floor, movable, stance, by).push(pushes, 1);
        return pushes.isEmpty() ? List.of() : pushes.get(0);
    }

    private void join(int movable) {
        chain.add(movable);
        stood.put(movable, layout.pose(movable));
        floor.lift(movable);
    }

    private void push(List<List<Manipulation>> into, int most) {
        double far = 0;
        for (int steps = 1; steps <= MOST_STEPS && into.size() < most; steps++) {
            floor.meter().expand(chain.size());
            int owner = hit(far + 1);
            if (owner == Collider.NOTHING) {
                far++;
                // Longer pushes are offered ever more sparsely.
                if (chain.size() > 1 && (far < 4 || far % 2 == 0)) {
                    offer(far, into);
                }
                continue;
            }
            far += freeShare(far);
            if (chain.size() > 1 && far > 0) {
                offer(far, into);
            }
            if (!gains(owner, far)) {
                break;
            }
            far = 0;
        }
        stood.forEach(floor::place);
    }

    /**
     * The share of the next step that is free, less half of the robot's reach, so that the next object is just within
     * that. It is none if that object is within reach already.
     */
    private double freeShare(double far) {
        double share = 0;
        for (int halving = 1; halving <= HALVINGS; halving++) {
            share += hit(far + share + 1.0 / (1 << halving)) == Collider.NOTHING ? 1.0 / (1 << halving) : 0;
        }
        double reach = robot.reach() / Pose.ORIGIN.distanceTo(by);
        return far == 0 && share < reach ? 0 : Math.max(-far, share - reach / 2);
    }

    private int hit(double far) {
        for (int movable : chain) {
            Pose from = layout.pose(movable);
            int owner = floor.problem().actions().allows(layout.obstacle(movable), shifted(from, far))
                    ? floor.hit(movable, Track.carried(start, shifted(start, far), from, shifted(from, far)), 0, null)
                    : movable;
            if (owner != Collider.NOTHING) {
                return owner;
            }
        }
        return Collider.NOTHING;
    }

    /** Ends a manipulation, and starts the next with one more object, if that can be shoved. */
    private boolean gains(int owner, double far) {
        if (owner < 0 || chain.contains(owner) || chain.size() >= robot.chain().orElse(1) || !floor.canMove(owner)) {
            return false;
        }
        double mass = layout.obstacle(owner).mass()
                + chain.stream()
                        .mapToDouble(movable -> layout.obstacle(movable).mass())
                        .reduce(0, Double::sum);
        Manipulation before = manipulation(far);
        if (mass > robot.payload()
                || Double.isInfinite(before.cost())
                || chain.stream()
                        .noneMatch(holder -> shoves(
                                floor.problem(),
                                layout.obstacle(holder),
                                shifted(layout.pose(holder), far),
                                layout.obstacle(owner),
                                layout.pose(owner),
                                by))) {
            return false;
        }
        if (far > 0) {
            done.add(before);
        }
        for (Manipulation move : before.all()) {
            floor.place(move.movable(), move.placement());
            floor.lift(move.movable());
        }
        start = before.robotEnd();
        join(owner);
        return true;
    }

    /** Whether one object that slides in a direction may shove another that lies ahead of it. */
    public static boolean shoves(
            Problem problem, Obstacle holder, Pose holderPose, Obstacle ahead, Pose aheadPose, Pose by) {
        Touch touch = Touch.between(Body.of(holder.shape(), SHRINK), holderPose, Body.of(ahead.shape(), 0), aheadPose);
        Pose slide = by.withHeading(0);
        return ahead.handling() != Handling.PULL_ONLY
                && touch.gap() <= problem.robot().reach() + 2 * SHRINK
                && touch.pushAngle(slide) <= PortableMath.atan(problem.robot().friction()) + SHRINK
                && (!problem.actions().pushesStably()
                        || touch.forceOffset(ahead.shape(), aheadPose, slide.toWorld(aheadPose)) < 10 * SHRINK);
    }

    private void offer(double far, List<List<Manipulation>> into) {
        List<Manipulation> moves = new ArrayList<>(done);
        moves.add(manipulation(far));
        if (moves.get(moves.size() - 1).cost() < Double.POSITIVE_INFINITY) {
            into.add(moves);
        }
    }

    private Manipulation manipulation(double far) {
        Costs costs = floor.problem().costs();
        List<Pose> way = List.of(start, shifted(start, far));
        double cost = costs.hold(layout.obstacle(chain.get(0))) + costs.travel(way);
        List<Manipulation> all = new ArrayList<>();
        for (int movable : chain) {
            Pose from = layout.pose(movable);
            all.add(new Manipulation(movable, way, List.of(from, shifted(from, far)), 0));
            cost += costs.move(layout.obstacle(movable), from, shifted(from, far))
                    + new PlacementRules(floor, movable, start).cost(shifted(from, far));
        }
        return new Manipulation(chain.get(0), way, all.get(0).path(), cost, List.copyOf(all.subList(1, all.size())));
    }

    private Pose shifted(Pose pose, double far) {
        return Pose.of(pose.x() + far * by.x(), pose.y() + far * by.y(), pose.heading());
    }
}
