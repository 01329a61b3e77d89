package dev.namo.control.walk;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.Frame;
import dev.namo.control.Side;
import dev.namo.control.body.Humanoid;
import dev.namo.control.internal.Cubic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;

/**
 * The footsteps along a course (8.3.2.1), and what follows from them at each tick. Tick 0 begins the first step, which
 * like every other starts with both feet down. Before and after, the robot stands with its feet side by side.
 */
final class Feet {
    private static final double SOLE_GAP = 0.005;
    private static final double NUDGE = 0.001;

    private final Gait gait;
    private final Shape sole;
    private final int stepTicks;
    private final int bothDownTicks;
    private final Side first;
    /** The soles at the start, the one that swings first ahead of the other, and then each footfall. */
    private final List<Pose> prints = new ArrayList<>();

    Feet(Course course, Humanoid robot, Gait gait) {
        this.gait = gait;
        this.sole = robot.sole();
        stepTicks = (int) Math.ceil(gait.stepTime() / Walk.PERIOD - 1e-9);
        bothDownTicks = (int) PortableMath.round(stepTicks * gait.doubleSupport());
        Pose start = course.base(0);
        Pose opening = start.toLocal(course.base(gait.stepTime()));
        first = opening.y() + gait.footOffset() * opening.heading() > 1e-6 ? Side.LEFT : Side.RIGHT;
        prints.add(beside(start, first));
        prints.add(beside(start, first.other()));
        // Each foot must come down at its place beside the end. One that had to give way to the other steps again.
        for (int home = 0; home < 2; ) {
            double time = (steps() + 1) * gait.stepTime();
            Side side = swinging(steps());
            Pose wish = beside(course.base(time), side);
            Pose print = clearOf(prints.get(prints.size() - 1), wish, side);
            home = time > course.duration() - 1e-6 && print.equals(wish) ? home + 1 : 0;
            prints.add(print);
        }
    }

    /** Whether soles side by side have room, without which no walk could end. */
    static boolean fit(Humanoid robot, Gait gait) {
        return 2 * gait.footOffset() - robot.soleWidth() >= SOLE_GAP + NUDGE;
    }

    private Pose beside(Pose base, Side side) {
        return base.toWorld(Pose.of(0, side.sign() * gait.footOffset()));
    }

    private Pose clearOf(Pose stance, Pose wish, Side side) {
        Polygon standing = sole.toJts();
        Pose print = wish;
        while (standing.isWithinDistance(sole.at(stance.toLocal(print)).toJts(), SOLE_GAP)) {
            print = print.toWorld(Pose.of(0, side.sign() * NUDGE));
        }
        return print;
    }

    private int steps() {
        return prints.size() - 2;
    }

    private Side swinging(int step) {
        return step % 2 == 0 ? first : first.other();
    }

    /** The ticks until the weight rests between the feet again. */
    int ticks() {
        return steps() * stepTicks + bothDownTicks;
    }

    /** The course's time at a tick. The base passes each foot in the middle of its stance. */
    double courseTime(int tick) {
        return (tick - (stepTicks + bothDownTicks) / 2.0) / stepTicks * gait.stepTime();
    }

    List<Footstep> footsteps() {
        return IntStream.range(0, steps())
                .mapToObj(step -> new Footstep(
                        swinging(step),
                        prints.get(step + 2),
                        (step * stepTicks + bothDownTicks) * Walk.PERIOD,
                        (step + 1) * stepTicks * Walk.PERIOD))
                .toList();
    }

    /** Where a sole is. In the air it follows cubics: one along the floor, one up and one down. */
    Frame sole(Side side, int tick) {
        int step = Math.max(0, Math.min(steps() - 1, tick / stepTicks));
        if (side != swinging(step)) {
            return Frame.of(prints.get(step + 1), 0);
        }
        double phase = (double) (tick - step * stepTicks - bothDownTicks) / (stepTicks - bothDownTicks);
        Pose to = prints.get(step + 2);
        return Frame.of(
                phase >= 1 ? to : prints.get(step).toward(to, Cubic.ease(phase)),
                gait.stepHeight() * Cubic.ease(1 - Math.abs(2 * phase - 1)));
    }

    /** Where the ZMP should be: at the centre of the stance foot, and on its way there while both feet are down. */
    Point zmp(int tick) {
        int step = Math.max(0, Math.min(steps(), tick / stepTicks));
        double share = Math.max(0, Math.min(1, (double) (tick - step * stepTicks) / bothDownTicks));
        Pose last = prints.get(step);
        Pose next = prints.get(step + 1);
        double from = step == 0 ? 0.5 : 0;
        double to = step == steps() ? 0.5 : 1;
        return last.toward(next, from + share * (to - from)).position();
    }
}
