package dev.namo.control.walk;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.balance.ObjectModel;
import dev.namo.control.body.Posture;
import dev.namo.control.internal.Cubic;
import dev.namo.control.internal.Handholds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the feet, the hands and the objects do in one step of a plan, whatever the torso does (8.3.2.1). The robot
 * stands, reaches for the object if there is one, walks, lets go, and settles.
 */
final class LimbMotion {
    /** The preview must see the first step coming, and the torso sways for a while after the last. */
    private static final int STANDING_TICKS = 340;

    private static final int REACHING_TICKS = 220;
    private static final double SWING = PortableMath.toRadians(5);

    private final WalkSettings settings;
    private final Course course;
    private final Feet feet;
    private final Rest rest;
    private final List<ObjectModel> models;
    private final Map<Side, Point> handholds;

    LimbMotion(WalkSettings settings, Course course) {
        this.settings = settings;
        this.course = course;
        feet = new Feet(course, settings.robot(), settings.gait());
        rest = new Rest(settings.robot(), settings.gait());
        models = course.objects().stream().map(settings.models()).toList();
        handholds = models.isEmpty() ? Map.of() : handholds(course);
    }

    /** An object that swings as it is dragged turns about one hand. */
    private static Map<Side, Point> handholds(Course course) {
        Obstacle held = course.objects().get(0);
        List<Pose> stances = course.stances();
        boolean swings = stances.stream().anyMatch(stance -> Math.abs(stance.turnTo(stances.get(0))) > SWING);
        return swings ? Handholds.oneOn(held, stances) : Handholds.on(held, stances.get(0));
    }

    int ticks() {
        return feet.ticks() + 2 * STANDING_TICKS;
    }

    List<Footstep> footsteps() {
        return feet.footsteps().stream()
                .map(step -> step.delayed(STANDING_TICKS * Walk.PERIOD))
                .toList();
    }

    Point zmp(int tick) {
        return feet.zmp(tick - STANDING_TICKS);
    }

    Pose base(int tick) {
        return course.base(time(tick));
    }

    Map<String, Pose> objects(int tick) {
        Map<String, Pose> poses = new LinkedHashMap<>();
        for (int k = 0; k < models.size(); k++) {
            poses.put(course.objects().get(k).id(), course.object(k, time(tick)));
        }
        return poses;
    }

    /** The force that the hands apply, by the models of all the objects that move. */
    Vector3 force(int tick) {
        Vector3 force = Vector3.ZERO;
        for (int k = 0; k < models.size(); k++) {
            Vector3 before = centre(k, tick - 1);
            Vector3 after = centre(k, tick + 1);
            Vector3 velocity = after.minus(before).times(0.5 / Walk.PERIOD);
            Vector3 acceleration = Dynamics.acceleration(before, centre(k, tick), after);
            ObjectModel model = models.get(k);
            force = force.plus(new Vector3(
                    model.force(velocity.x(), acceleration.x()), model.force(velocity.y(), acceleration.y()), 0));
        }
        return force;
    }

    /** The whole body, with the waist above a point. It heads midway between the feet. */
    Posture posture(int tick, Point torso) {
        Frame left = feet.sole(Side.LEFT, tick - STANDING_TICKS);
        Frame right = feet.sole(Side.RIGHT, tick - STANDING_TICKS);
        Vector3 ahead = left.x().plus(right.x());
        Pose waist = Pose.of(torso.x(), torso.y(), PortableMath.atan2(ahead.y(), ahead.x()));
        return Posture.of(
                Frame.of(waist, settings.robot().waistHeight()),
                left,
                right,
                hand(Side.LEFT, tick, waist),
                hand(Side.RIGHT, tick, waist));
    }

    private Frame hand(Side side, int tick, Pose waist) {
        Pose resting = waist.toWorld(rest.emptyHand(side));
        double low = rest.handHeight();
        Point handhold = handholds.get(side);
        if (handhold == null) {
            return Rest.hand(resting, low);
        }
        int fromStanding = REACHING_TICKS + Math.min(tick - STANDING_TICKS, STANDING_TICKS + feet.ticks() - tick);
        double reached = Cubic.ease((double) fromStanding / REACHING_TICKS);
        Point place = course.object(0, time(tick)).toWorld(handhold);
        Pose holding = Pose.of(place.x(), place.y(), base(tick).heading());
        return Rest.hand(resting.toward(holding, reached), low + reached * (settings.handHeight() - low));
    }

    private Vector3 centre(int object, int tick) {
        Point centroid = course.objects().get(object).shape().centroid();
        return Vector3.above(course.object(object, time(tick)).toWorld(centroid), 0);
    }

    private double time(int tick) {
        return feet.courseTime(tick - STANDING_TICKS);
    }
}
