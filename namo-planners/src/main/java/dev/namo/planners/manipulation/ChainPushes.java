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
 *
 * <p>One instance follows one push. It repeats a step until something is hit, adds that to the chain if it can be
 * shoved, and goes on. Each length of the chain makes one {@link Manipulation}. Distances are counted in steps, from
 * where the chain last grew.
 */
public final class ChainPushes {
    /** Holders are shrunk as the validator shrinks them, so that both see the same nearest points. */
    private static final double SHRINK = Tolerances.OVERLAP;

    private static final int MOST_STEPS = 32;
    private static final int HALVINGS = 12;

    private final Floor floor;
    private final Layout layout;
    private final Robot robot;
    /** One step of the push, in the world's frame. */
    private final Pose by;

    /** The movables that are being pushed, which are lifted. The robot holds the first. */
    private final List<Integer> chain = new ArrayList<>();

    /** The manipulations made while the chain was shorter. */
    private final List<Manipulation> done = new ArrayList<>();

    /** Where each movable of the chain stood before the push. */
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
        if (floor.problem().actions().contact() != Contact.PUSH || !floor.canMove(movable)) {
            return pushes;
        }
        for (Grasp grasp : Grasp.of(floor, movable, object, step)) {
            Pose stance = grasp.robotAt(object);
            if (!floor.suits(stance) || !floor.reach(robot).contains(stance)) {
                continue;
            }
            for (Grasp.Move move : grasp.moves()) {
                if (move.isStraight()) {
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
        double distance = 0;
        for (int steps = 1; steps <= MOST_STEPS && into.size() < most; steps++) {
            floor.meter().expand(chain.size());
            int owner = hit(distance + 1);
            if (owner == Collider.NOTHING) {
                distance++;
                // Longer pushes are offered ever more sparsely.
                if (chain.size() > 1 && (distance < 4 || distance % 2 == 0)) {
                    offer(distance, into);
                }
                continue;
            }
            distance += freeShare(distance);
            if (chain.size() > 1 && distance > 0) {
                offer(distance, into);
            }
            if (!extendChain(owner, distance)) {
                break;
            }
            distance = 0;
        }
        stood.forEach(floor::place);
    }

    /**
     * The share of the next step that is free, less half of the robot's reach, so that the next object is just within
     * that. It is none if that object is within reach already.
     */
    private double freeShare(double distance) {
        double share = 0;
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double more = 1.0 / (1 << halving);
            if (hit(distance + share + more) == Collider.NOTHING) {
                share += more;
            }
        }
        double reach = robot.reach() / Pose.ORIGIN.distanceTo(by);
        return distance == 0 && share < reach ? 0 : Math.max(-distance, share - reach / 2);
    }

    private int hit(double distance) {
        for (int movable : chain) {
            Pose from = layout.pose(movable);
            Pose to = shifted(from, distance);
            if (!floor.problem().actions().allows(layout.obstacle(movable), to)) {
                return movable;
            }
            int owner = floor.hit(movable, Track.carried(start, shifted(start, distance), from, to), 0, null);
            if (owner != Collider.NOTHING) {
                return owner;
            }
        }
        return Collider.NOTHING;
    }

    /** Ends a manipulation, and starts the next with one more object, if that can be shoved. */
    private boolean extendChain(int owner, double distance) {
        if (owner < 0 || chain.contains(owner) || chain.size() >= robot.chain().orElse(1) || !floor.canMove(owner)) {
            return false;
        }
        double mass = layout.obstacle(owner).mass()
                + chain.stream()
                        .mapToDouble(movable -> layout.obstacle(movable).mass())
                        .reduce(0, Double::sum);
        Manipulation before = manipulation(distance);
        if (mass > robot.payload() || Double.isInfinite(before.cost()) || !anyShoves(owner, distance)) {
            return false;
        }
        if (distance > 0) {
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

    private boolean anyShoves(int ahead, double distance) {
        for (int holder : chain) {
            Pose pose = shifted(layout.pose(holder), distance);
            if (shoves(
                    floor.problem(), layout.obstacle(holder), pose, layout.obstacle(ahead), layout.pose(ahead), by)) {
                return true;
            }
        }
        return false;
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

    private void offer(double distance, List<List<Manipulation>> into) {
        List<Manipulation> moves = new ArrayList<>(done);
        moves.add(manipulation(distance));
        if (moves.get(moves.size() - 1).cost() < Double.POSITIVE_INFINITY) {
            into.add(moves);
        }
    }

    private Manipulation manipulation(double distance) {
        Costs costs = floor.problem().costs();
        List<Pose> robotPath = List.of(start, shifted(start, distance));
        double cost = costs.hold(layout.obstacle(chain.get(0))) + costs.travel(robotPath);
        List<Manipulation> all = new ArrayList<>();
        for (int movable : chain) {
            Pose from = layout.pose(movable);
            all.add(new Manipulation(movable, robotPath, List.of(from, shifted(from, distance)), 0));
            cost += costs.move(layout.obstacle(movable), from, shifted(from, distance))
                    + new PlacementRules(floor, movable, start).cost(shifted(from, distance));
        }
        return new Manipulation(
                chain.get(0), robotPath, all.get(0).path(), cost, List.copyOf(all.subList(1, all.size())));
    }

    private Pose shifted(Pose pose, double distance) {
        return Pose.of(pose.x() + distance * by.x(), pose.y() + distance * by.y(), pose.heading());
    }
}
