package dev.namo.control.safety;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.belief.TrackedObject;
import dev.namo.control.estimation.StateEstimate;
import dev.namo.control.internal.Outline;
import dev.namo.control.tracking.StepTracker;
import dev.namo.control.trajectory.internal.TimedStep;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives way to people along the step under way, without leaving it. Each who is walking is expected to keep their
 * velocity. Of some places at which to stop, it takes the farthest at which the robot comes too near to nobody, so the
 * same rule slows it, lets someone cross, and follows someone ahead.
 */
public final class Yielding {
    /** The seconds that are looked ahead. */
    private static final double HORIZON = 3.6;

    /** The seconds between two moments that are tested. */
    private static final double TICK = 0.15;

    /** The places to stop at are this many seconds of the step apart. */
    private static final double PLACES = 0.3;

    /** The gap to keep from a person while moving, in metres. */
    private static final double GAP = 0.15;

    /** The metres that are added to that for each m/s at which the robot closes in. */
    private static final double GAP_PER_SPEED = 0.5;

    /** The metres that are added for each second ahead, since a prediction gets less sure. */
    private static final double GAP_PER_SECOND = 0.05;

    /** The gap to keep while standing or driving away, and in case the person stops, in metres. */
    private static final double LEAST_GAP = 0.05;

    /** For this many seconds ahead, the robot also allows for the person stopping where they are now. */
    private static final double MAY_STOP = 1.5;

    /** To come too near while moving is this many times as bad as to stand in someone's way. */
    private static final double AT_FAULT = 20;

    /** Right beside a person the robot goes at this speed, in m/s. */
    private static final double PASSING_SPEED = 0.2;

    /** It goes this many m/s faster for each metre between them. */
    private static final double SPEED_PER_METRE = 1;

    /** It closes in on them only this many m/s faster for each metre, since they may set off toward it. */
    private static final double CLOSING_PER_METRE = 0.2;

    /** Anything slower, in m/s, stands. */
    private static final double STANDING = 0.03;

    private final Robot robot;
    private final Outline outline;
    private final StateEstimate estimate;
    private final double delay;

    /** Someone as a disc, with where it is at each moment that is tested. */
    private record Walker(double radius, List<Point> centres) {}

    public Yielding(Robot robot, StateEstimate estimate, double delay) {
        this.robot = robot;
        this.estimate = estimate;
        this.delay = delay;
        outline = Outline.of(robot);
    }

    /** How fast the robot may go along its step, for those who are near it, walking or not. */
    public double speed(StepTracker tracker) {
        Pose here = tracker.step().pose(tracker.reached());
        Pose ahead = tracker.step().pose(Math.min(tracker.end(), tracker.reached() + PLACES));
        double speed = Double.POSITIVE_INFINITY;
        for (TrackedObject object : estimate.belief().objects()) {
            if (object.isSelfPropelled()) {
                speed = Math.min(speed, speedNear(object, here, ahead));
            }
        }
        return speed;
    }

    /** Only the part of its speed that is directed at someone counts as closing in on them. */
    private double speedNear(TrackedObject person, Pose here, Pose ahead) {
        Point centre = person.centreAt(estimate.now() + delay);
        double toCentre = outline.gap(here, centre);
        double gap = Math.max(0, toCentre - person.radius());
        double passing = PASSING_SPEED + SPEED_PER_METRE * gap;
        double gained = toCentre - outline.gap(ahead, centre);
        if (gained <= 0) {
            return passing;
        }
        double directedShare = Math.min(1, gained / here.distanceTo(ahead));
        return Math.min(passing, (PASSING_SPEED + CLOSING_PER_METRE * gap) / directedShare);
    }

    /** The time of the step at which the robot must stop, which is no later than a given one. */
    public double stopTime(StepTracker tracker, double latest) {
        List<Walker> walkers = walkers(tracker.step().pose(tracker.clock()).position());
        if (walkers.isEmpty()) {
            return latest;
        }
        double best = latest;
        double leastConflict = conflict(tracker, latest, walkers);
        for (int place = (int) (HORIZON / PLACES); place >= 0; place--) {
            if (leastConflict == 0) {
                break;
            }
            double stop = tracker.clock() + place * PLACES;
            if (stop >= latest) {
                continue;
            }
            double conflict = conflict(tracker, stop, walkers);
            if (conflict < leastConflict) {
                best = stop;
                leastConflict = conflict;
            }
        }
        return best;
    }

    private List<Walker> walkers(Point place) {
        double reach = HORIZON * robot.speed() + outline.extent() + 1;
        reach += estimate.carried().map(load -> 2 * load.radius()).orElse(0.0);
        List<Walker> walkers = new ArrayList<>();
        for (TrackedObject object : estimate.belief().objects()) {
            if (!object.isWalking()) {
                continue;
            }
            List<Point> centres = IntStream.rangeClosed(0, (int) PortableMath.round(HORIZON / TICK))
                    .mapToObj(i -> object.centreAt(estimate.now() + delay + i * TICK))
                    .toList();
            double nearest =
                    centres.stream().mapToDouble(place::distanceTo).min().orElseThrow();
            if (nearest < reach + object.radius()) {
                walkers.add(new Walker(object.radius(), centres));
            }
        }
        return walkers;
    }

    /** How much too near the robot comes, summed over the moments, if it stops at a time of the step. */
    private double conflict(StepTracker tracker, double stop, List<Walker> walkers) {
        TimedStep step = tracker.step();
        double clock = tracker.clock();
        double rate = tracker.rate();
        Pose before = step.pose(clock);
        double conflict = 0;
        for (int moment = 1; moment < walkers.get(0).centres().size(); moment++) {
            double nextRate = tracker.rateAfter(clock, rate, 1, stop, TICK);
            clock = Math.min(tracker.end(), clock + TICK * (rate + nextRate) / 2);
            rate = nextRate;
            Pose pose = step.pose(clock);
            double travel = before.distanceTo(pose) + outline.lever() * Math.abs(before.turnTo(pose));
            for (Walker walker : walkers) {
                Point centre = walker.centres().get(moment);
                double gap = gap(step, clock, pose, centre) - walker.radius();
                if (travel < STANDING * TICK) {
                    conflict += Math.max(0, LEAST_GAP - gap);
                    continue;
                }
                double closing = (outline.gap(before, centre) - outline.gap(pose, centre)) / TICK;
                double wanted = GAP + GAP_PER_SPEED * Math.max(0, closing) + GAP_PER_SECOND * moment * TICK;
                // To drive away from someone is no fault, as long as they do not catch up.
                conflict += AT_FAULT * Math.max(0, (closing < -STANDING ? LEAST_GAP : wanted) - gap);
                if (moment * TICK <= MAY_STOP && closing > 0) {
                    double ifStopped = gap(step, clock, pose, walker.centres().get(0)) - walker.radius();
                    conflict += AT_FAULT * Math.max(0, LEAST_GAP - ifStopped);
                }
            }
            before = pose;
        }
        return conflict;
    }

    /** The distance from the robot or its load to a place. */
    private double gap(TimedStep step, double clock, Pose pose, Point place) {
        double ofLoad = estimate.carried()
                .filter(load -> !step.sampled().isWalk())
                .map(load -> load.outline().gap(step.object(0, clock), place))
                .orElse(Double.POSITIVE_INFINITY);
        return Math.min(ofLoad, outline.gap(pose, place));
    }
}
